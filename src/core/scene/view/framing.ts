import type { Box } from '../../layout/box';
import { scaleOf, type Camera, type Viewport } from '../model/camera';
import { longerSideOf } from './bulk';
import { clearOfCorner } from './clear-of-corner';
import { LARGEST_RADIUS, typicalRadius, type Drawing } from './drawing';

export { scaleOf };

const MARGIN = 20;
/** Room for a loop or a label beside an outermost node, in typical radii. */
const SURROUND = 4;
/** How many spacings the view spans around a single node. */
const CLOSE_UP = 22;
/** In pixels: the room beside a focus for labels and above it for controls, and how large its neighbours make it. */
const FOCUS = { labelWidth: 170, margin: 60, leastSide: 240, sidePerNode: 14 };
const SAMPLED_NODES = 5000;
const STEPS_BETWEEN_NODES = 16;

/** Shows every node whole. */
export function frameAll(drawing: Drawing, viewport: Viewport): Camera {
  const { sizes, order } = drawing.scene.nodes;
  const radius = typicalRadius(drawing, scaleOf(frameBounds(drawing, drawing.bounds, viewport, MARGIN), viewport));
  const largest = order.length === 0 ? 0 : Math.min(LARGEST_RADIUS, radius * sizes[order[0]]);
  return frameBounds(drawing, drawing.bounds, viewport, MARGIN + Math.max(largest, SURROUND * radius));
}

/** The drawing as it is framed when its far nodes may lie out of view. */
export function withoutOutliers(drawing: Drawing): Drawing {
  return { ...drawing, bounds: drawing.bulk };
}

/** Like `frameAll`, but it moves the graph right or up, as little as it can, out of the view's bottom left corner. */
export function frameClearOf(drawing: Drawing, viewport: Viewport, corner: Viewport): Camera {
  if (corner.width >= viewport.width / 2) return frameAll(drawing, viewport);
  const { scene, positions, bounds } = drawing;
  const { order } = scene.nodes;
  const points: number[] = [];
  for (let at = 0; at < order.length; at += Math.ceil(order.length / SAMPLED_NODES)) {
    const x = positions[2 * order[at]];
    const y = positions[2 * order[at] + 1];
    if (x >= bounds.left && y >= bounds.bottom) points.push(x, y);
  }
  return clearOfCorner((inner) => frameAll(drawing, inner), points, viewport, corner);
}

/**
 * Shows the nodes with some of their surroundings, but never from further away than the whole graph. They, and the
 * lines from each to the next, keep out of the corner.
 */
export function frameNodes(drawing: Drawing, nodes: ArrayLike<number>, viewport: Viewport, corner?: Viewport): Camera {
  const bounds = boundsOf(drawing, nodes);
  const frame = (inner: Viewport): Camera =>
    noCloserThan(CLOSE_UP, drawing, frameBounds(drawing, bounds, inner, 4 * MARGIN), inner);
  return corner ? clearOfCorner(frame, pointsAlong(drawing, nodes), viewport, corner) : frame(viewport);
}

/** Closes in on a focus until the neighbours that have gathered around it fill the view, with their labels. */
export function frameFocus(
  drawing: Drawing,
  gathered: ArrayLike<number>,
  viewport: Viewport,
  corner?: Viewport,
): Camera {
  const bounds = boundsOf(drawing, gathered);
  const labelWidth = FOCUS.labelWidth * (drawing.scene.labelling?.scale ?? 1);
  const fullSide = FOCUS.leastSide + FOCUS.sidePerNode * gathered.length;
  const frame = ({ width, height }: Viewport): Camera => {
    const across = Math.min(fullSide, Math.max(width / 2, width - 2 * labelWidth));
    const down = Math.min(fullSide, Math.max(height / 2, height - 2 * FOCUS.margin));
    const { x, y, span } = frameBounds(drawing, bounds, { width: across, height: down }, 0);
    const camera = { x, y, span: (span * Math.min(width, height)) / Math.min(across, down) };
    return noCloserThan(gathered.length > 1 ? 0 : CLOSE_UP, drawing, camera, { width, height });
  };
  const points = Array.from(gathered).flatMap((node) => [...drawing.positions.subarray(2 * node, 2 * node + 2)]);
  return corner ? clearOfCorner(frame, points, viewport, corner) : frame(viewport);
}

function boundsOf({ positions }: Drawing, nodes: ArrayLike<number>): Box {
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (let at = 0; at < nodes.length; at++) {
    bounds.left = Math.min(bounds.left, positions[2 * nodes[at]]);
    bounds.right = Math.max(bounds.right, positions[2 * nodes[at]]);
    bounds.bottom = Math.min(bounds.bottom, positions[2 * nodes[at] + 1]);
    bounds.top = Math.max(bounds.top, positions[2 * nodes[at] + 1]);
  }
  return bounds;
}

function noCloserThan(spacings: number, drawing: Drawing, camera: Camera, viewport: Viewport): Camera {
  const whole = frameAll(drawing, viewport);
  if (!Number.isFinite(camera.x + camera.y)) return whole;
  return { ...camera, span: Math.max(camera.span, Math.min(whole.span, spacings * drawing.spacing)) };
}

/** x and y of a sample of the nodes, and where they are few, of points on the way from each to the next. */
function pointsAlong({ positions }: Drawing, nodes: ArrayLike<number>): number[] {
  const steps = nodes.length * STEPS_BETWEEN_NODES <= SAMPLED_NODES ? STEPS_BETWEEN_NODES : 1;
  const points: number[] = [];
  for (let at = 0; at < nodes.length; at += Math.ceil(nodes.length / SAMPLED_NODES)) {
    const [from, to] = [2 * nodes[at], 2 * nodes[Math.min(at + 1, nodes.length - 1)]];
    for (let step = 0; step < 2 * steps; step++) {
      const [axis, share] = [step & 1, (step >> 1) / steps];
      points.push(positions[from + axis] + share * (positions[to + axis] - positions[from + axis]));
    }
  }
  return points;
}

/** Whether a camera has the graph out of sight, or sees only a speck: as when a layer comes in another unit. */
export function isLost({ bounds }: Drawing, { x, y, span }: Camera): boolean {
  const { left, right, bottom, top } = bounds;
  const beside = x + span < left || x - span > right || y + span < bottom || y - span > top;
  return beside || longerSideOf(bounds) < span / 10;
}

export function frameBounds({ spacing }: Drawing, bounds: Box, { width, height }: Viewport, margin: number): Camera {
  const { left, right, bottom, top } = bounds;
  const shorter = Math.min(width, height);
  const inset = 2 * Math.min(margin, shorter / 5);
  const unitsPerPixel = Math.max((right - left) / (width - inset), (top - bottom) / (height - inset));
  return { x: (left + right) / 2, y: (bottom + top) / 2, span: unitsPerPixel * shorter || spacing };
}
