import { pointOn, type Stroke } from '../../../core/scene/draw/strokes';

/** A vertex is laid out as in a `Batch`, with half the stroke's width as its amount, and then its distance across. */
export const STROKE_VERTEX = 5;
const CURVE_STEPS = 20;
const MOST_VERTICES = 12_000;
const MOST_PIXELS = 250_000;
/** Room on each side for the soft edge. */
const FRINGE = 0.75;

/** Strokes as plain triangles. Instancing would need less memory, but software WebGL pays a draw call per instance. */
export class StrokeMesh {
  readonly numbers = new Float32Array(STROKE_VERTEX * (MOST_VERTICES + 6 * (CURVE_STEPS + 2)));
  private readonly colours = new Uint32Array(this.numbers.buffer);
  vertices = 0;
  pixels = 0;
  strokes = 0;

  get full(): boolean {
    return this.vertices >= MOST_VERTICES || this.pixels > MOST_PIXELS;
  }

  clear(): void {
    this.vertices = this.pixels = this.strokes = 0;
  }

  add({ path, arrow, width, colour }: Stroke): void {
    this.strokes++;
    const points =
      path.length === 4
        ? path
        : Array.from({ length: CURVE_STEPS + 1 }, (_, step) => pointOn(path, step / CURVE_STEPS)).flat();
    this.addRibbon(points, () => width / 2, colour);
    if (!arrow) return;
    const [tipX, tipY, leftX, leftY, rightX, rightY] = arrow;
    const [baseX, baseY] = [(leftX + rightX) / 2, (leftY + rightY) / 2];
    // The head is a ribbon that widens within a pixel, which softens its back, and then tapers to the tip.
    const step = 0.4 / Math.hypot(tipX - baseX, tipY - baseY);
    const [dx, dy] = [step * (tipX - baseX), step * (tipY - baseY)];
    const halves = [0, Math.hypot(leftX - baseX, leftY - baseY), 0];
    this.addRibbon([baseX - dx, baseY - dy, baseX + dx, baseY + dy, tipX, tipY], (point) => halves[point], colour);
  }

  private addRibbon(points: number[], halfWidthAt: (point: number) => number, colour: number): void {
    const last = points.length / 2 - 1;
    for (let point = 0; point < last; point++) {
      for (let corner = 0; corner < 6; corner++) {
        const at = point + (corner & 1);
        const side = corner === 0 || corner === 1 || corner === 3 ? 1 : -1;
        this.addCorner(points, at, last, side, halfWidthAt(at), colour);
      }
      const length =
        Math.abs(points[2 * point + 2] - points[2 * point]) + Math.abs(points[2 * point + 3] - points[2 * point + 1]);
      this.pixels += 2 * length * (halfWidthAt(point) + FRINGE);
    }
  }

  private addCorner(points: number[], point: number, last: number, side: number, half: number, colour: number): void {
    const before = 2 * Math.max(0, point - 1);
    const after = 2 * Math.min(last, point + 1);
    const dx = points[after] - points[before];
    const dy = points[after + 1] - points[before + 1];
    const across = side * (half + FRINGE);
    const scale = across / (Math.sqrt(dx * dx + dy * dy) || 1);
    const at = STROKE_VERTEX * this.vertices++;
    this.numbers[at] = points[2 * point] - dy * scale;
    this.numbers[at + 1] = points[2 * point + 1] + dx * scale;
    this.numbers[at + 2] = half;
    this.colours[at + 3] = colour;
    this.numbers[at + 4] = across;
  }
}
