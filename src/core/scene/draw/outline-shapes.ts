import type { Theme } from '../model/appearance';
import type { Outlines } from '../model/outlines';
import type { Projection } from '../view/projection';

/** In a view's pixels. Fill it by the even-odd rule. */
export interface OutlineShape {
  /** As in SVG, which `Path2D` takes too. */
  readonly path: string;
  readonly fill?: string;
  readonly fillOpacity?: number;
  readonly stroke: string;
  readonly width: number;
}

interface ShapeContext<Path> {
  lineJoin: string;
  globalAlpha: number;
  save(): void;
  restore(): void;
  fill(path: Path, rule: 'evenodd'): void;
  stroke(path: Path): void;
}

const COLOURS: Record<Theme, { land: string; coast: string; border: string; warning: string }> = {
  light: { land: '#eef0f2', coast: '#9ea7b3', border: '#cbd0d7', warning: '#d1123f' },
  dark: { land: '#1a1f27', coast: '#505b6c', border: '#2c333e', warning: '#ff6b8a' },
};
/** A point nearer than this to the one before is left out. */
const LEAST_STEP = 0.8;
const MARGIN = 4;

/** The land and its borders, from back to front, which lie behind the edges. They may reach beyond the view. */
export function shapesBehind(view: Projection): OutlineShape[] {
  const { map, theme } = view.scene;
  if (!map) return [];
  const { land, coast, border } = COLOURS[theme];
  return [
    { path: pathOf(map.land, view, 'Z'), fill: land, stroke: coast, width: 0.7 },
    { path: pathOf(map.borders, view, ''), stroke: border, width: 0.6 },
  ].filter(({ path }) => path !== '');
}

/** Where the picture misleads, which lies over the nodes and under the labels. */
export function shapesAbove(view: Projection): OutlineShape[] {
  const { misleading, theme } = view.scene;
  const path = misleading && pathOf(misleading, view, 'Z');
  const { warning } = COLOURS[theme];
  return path ? [{ path, fill: warning, fillOpacity: 0.16, stroke: warning, width: 1.25 }] : [];
}

/** `pathFrom` makes the context's kind of `Path2D`. */
export function paintShapes<Path>(
  context: ShapeContext<Path>,
  shapes: readonly OutlineShape[],
  pathFrom: (path: string) => Path,
): void {
  context.save();
  context.lineJoin = 'round';
  for (const { path, fill, fillOpacity = 1, stroke, width } of shapes) {
    const outline = pathFrom(path);
    Object.assign(context, {
      fillStyle: fill ?? stroke,
      strokeStyle: stroke,
      lineWidth: width,
      globalAlpha: fillOpacity,
    });
    if (fill) context.fill(outline, 'evenodd');
    context.globalAlpha = 1;
    context.stroke(outline);
  }
  context.restore();
}

function pathOf({ points, ends }: Outlines, view: Projection, closing: string): string {
  let path = '';
  ends.forEach((end, line) => {
    const kept = pointsThatShow(points.subarray(ends[line - 1] ?? 0, end), view);
    if (kept.length > (closing ? 2 : 1)) path += `M${kept.join(' ')}${closing}`;
  });
  return path;
}

/** A point beyond a side of the view is left out if those before and after it are beyond that side too. */
function pointsThatShow(points: Float32Array, { originX, originY, scale, width, height }: Projection): string[] {
  const sidesBeyond = (at: number): number => {
    const x = originX + points[at] * scale;
    const y = originY - points[at + 1] * scale;
    return +(x < -MARGIN) | (+(x > width + MARGIN) << 1) | (+(y < -MARGIN) << 2) | (+(y > height + MARGIN) << 3);
  };
  const kept: string[] = [];
  let [lastX, lastY, lastSides] = [Infinity, Infinity, 0];
  for (let at = 0; at < points.length; at += 2) {
    const x = originX + points[at] * scale;
    const y = originY - points[at + 1] * scale;
    if (Math.abs(x - lastX) + Math.abs(y - lastY) < LEAST_STEP) continue;
    const sides = sidesBeyond(at);
    if (lastSides & sides && at + 2 < points.length && lastSides & sides & sidesBeyond(at + 2)) continue;
    kept.push(`${Math.round(10 * x) / 10},${Math.round(10 * y) / 10}`);
    [lastX, lastY, lastSides] = [x, y, sides];
  }
  return kept;
}
