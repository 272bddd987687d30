import { Batch, lineBatches, nodeBatches, SHAPE_STEP, VERTEX } from './batches';
import { clipAxis, createSegment, type Segment } from '../view/clip';
import { RIM_SHADE } from '../colour/palettes';
import { depthInside, SHAPES } from '../model/shapes';
import { rimOf, type Projection } from '../view/projection';
import { toneOf } from '../view/exposure';
import type { View } from '../view/view';

/** Below this radius in pixels, a node is a single pixel as opaque as its area. */
export const DUST_RADIUS = 0.56;
/** Lines are drawn narrower, with the same ink, when their full width would take more pixel steps than this. */
const MOST_STEPS = 4e8;

/**
 * A band of a picture, drawn as the screen's shaders draw it. It is our own because a 2D canvas can neither sum lines
 * into a density nor carry millions of shapes. Pixels are R, G, B and A as floats, with the colour multiplied by A.
 */
export class Raster {
  private readonly pixels: Float32Array;
  private readonly batch = new Batch();
  private top = 0;

  /** `ratio` is its pixels per CSS pixel. */
  constructor(
    readonly width: number,
    readonly height: number,
    private readonly ratio: number,
  ) {
    this.pixels = new Float32Array(4 * width * height);
  }

  /** Clears the band, and moves it to start at a row of the picture. */
  startAt(top: number): void {
    this.top = top;
    this.pixels.fill(0);
  }

  /** Draws the edges as a density, on a clear band. */
  drawDensity(view: View, afterBatch?: () => void): void {
    const { ratio, top } = this;
    const thickness = Math.max(1, Math.min(view.lineWidth * ratio, MOST_STEPS / (view.inkLength * ratio)));
    const segment = createSegment();
    for (const { numbers, colours, vertices } of lineBatches(view, this.batch, view.scene.edges.ends.length / 2)) {
      for (let at = 0; at < VERTEX * vertices; at += 2 * VERTEX) {
        segment[0] = numbers[at] * ratio;
        segment[1] = numbers[at + 1] * ratio - top;
        segment[2] = numbers[at + VERTEX] * ratio;
        segment[3] = numbers[at + VERTEX + 1] * ratio - top;
        if (!clipAxis(segment, 1, -thickness, this.height + thickness)) continue;
        this.addLine(segment, thickness, (numbers[at + 2] * ratio) / thickness, colours[at + 3]);
      }
      afterBatch?.();
    }
    this.expose(view.gain);
  }

  /** Draws the nodes behind what the band holds. */
  drawNodes(projection: Projection, stride = 1): void {
    const { ratio, top } = this;
    for (const { numbers, colours, vertices } of nodeBatches(projection, this.batch, stride)) {
      for (let at = 0; at < VERTEX * vertices; at += VERTEX) {
        const shape = Math.floor(numbers[at + 2] / SHAPE_STEP);
        const radius = numbers[at + 2] - SHAPE_STEP * shape;
        const reach = SHAPES[shape].reach * radius * ratio;
        const y = numbers[at + 1] * ratio - top;
        if (y + reach < -1 || y - reach > this.height + 1) continue;
        this.putNodeBehind(numbers[at] * ratio, y, radius * ratio, shape, rimOf(radius) * ratio, colours[at + 3]);
      }
    }
  }

  /** Writes the band as `ImageData` holds it. */
  copyTo(bytes: Uint8ClampedArray): void {
    const { pixels } = this;
    for (let at = 0; at < pixels.length; at += 4) {
      const alpha = pixels[at + 3];
      const scale = alpha > 0 ? 1 / alpha : 0;
      bytes[at] = pixels[at] * scale;
      bytes[at + 1] = pixels[at + 1] * scale;
      bytes[at + 2] = pixels[at + 2] * scale;
      bytes[at + 3] = 255 * alpha;
    }
  }

  /** Steps along the longer axis, and shares each step's ink among the pixels that the line's thickness covers. */
  private addLine(segment: Segment, thickness: number, ink: number, colour: number): void {
    const { pixels, width, height } = this;
    const steep = Math.abs(segment[3] - segment[1]) > Math.abs(segment[2] - segment[0]);
    const axis = steep ? 1 : 0;
    const from = Math.min(segment[axis], segment[axis + 2]);
    const to = Math.max(segment[axis], segment[axis + 2]);
    const slope = (segment[3 - axis] - segment[1 - axis]) / (segment[axis + 2] - segment[axis]);
    const offset = segment[1 - axis] + slope * (0.5 - segment[axis]) - thickness / 2;
    const alongStride = steep ? 4 * width : 4;
    const acrossStride = steep ? 4 : 4 * width;
    const acrossEnd = steep ? width : height;
    const end = Math.min(to, steep ? height : width);
    const [red, green, blue] = [colour & 0xff, (colour >>> 8) & 0xff, (colour >>> 16) & 0xff];
    const strength = (ink * (colour >>> 24)) / 255;
    for (let along = Math.max(0, Math.floor(from)) | 0; along < end; along++) {
      const stepInk = strength * (Math.min(to, along + 1) - Math.max(from, along));
      const low = Math.max(0, offset + slope * along);
      const high = Math.min(acrossEnd, offset + slope * along + thickness);
      for (let across = low | 0; across < high; across++) {
        const amount = stepInk * ((high < across + 1 ? high : across + 1) - (low > across ? low : across));
        const at = along * alongStride + across * acrossStride;
        pixels[at] += red * amount;
        pixels[at + 1] += green * amount;
        pixels[at + 2] += blue * amount;
        pixels[at + 3] += amount;
      }
    }
  }

  private expose(gain: number): void {
    const { pixels } = this;
    for (let at = 0; at < pixels.length; at += 4) {
      if (pixels[at + 3] === 0) continue;
      const scale = toneOf(gain * pixels[at + 3]) / pixels[at + 3];
      for (let channel = 0; channel < 4; channel++) pixels[at + channel] *= scale;
    }
  }

  private putNodeBehind(x: number, y: number, radius: number, shape: number, rim: number, colour: number): void {
    const { pixels, width, height } = this;
    const dust = radius < DUST_RADIUS;
    const reach = dust ? 0 : SHAPES[shape].reach * radius + 0.5;
    for (let row = Math.max(0, Math.floor(y - reach)); row <= y + reach && row < height; row++) {
      for (let column = Math.max(0, Math.floor(x - reach)); column <= x + reach && column < width; column++) {
        const inside = dust ? 0 : 0.5 + depthInside(shape, column + 0.5 - x, row + 0.5 - y, radius);
        const cover = dust ? Math.PI * radius * radius : Math.min(1, inside);
        if (cover <= 0) continue;
        const at = 4 * (row * width + column);
        const alpha = (cover * (1 - pixels[at + 3]) * (colour >>> 24)) / 255;
        const lit = dust ? alpha : alpha * (1 - RIM_SHADE * (1 - Math.min(1, Math.max(0, inside - rim)) / cover));
        for (let channel = 0; channel < 3; channel++) pixels[at + channel] += lit * ((colour >>> (8 * channel)) & 0xff);
        pixels[at + 3] += alpha;
      }
    }
  }
}
