import type { Box } from '../../layout/box';
import type { Camera, Viewport } from '../model/camera';
import { longerSideOf } from './bulk';
import { LARGEST_RADIUS, typicalRadius, type Drawing } from './drawing';

const MARGIN = 20;
/** Room for a loop or a label beside an outermost node, in typical radii. */
const SURROUND = 4;
/** How many spacings the view spans around a single node. */
const CLOSE_UP = 22;
/** A focus spans at least this many spacings, and leaves this share of the view's shorter side as a margin. */
const FOCUS = { spacings: 8, margin: 0.18 };
const SAMPLED_NODES = 5000;
const HALVINGS = 5;

/** Pixels per unit of the positions. */
export function scaleOf({ span }: Camera, { width, height }: Viewport): number {
  return Math.min(width, height) / span;
}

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
  const whole = frameAll(drawing, viewport);
  const roomy = corner.width < viewport.width / 2;
  if (!roomy || !reachesCorner(drawing, whole, viewport, corner)) return whole;
  const leastMove = (left: number, bottom: number): Camera => {
    let [low, high] = [0, 1];
    for (let step = 0; step < HALVINGS; step++) {
      const share = (low + high) / 2;
      if (reachesCorner(drawing, frameInset(drawing, viewport, share * left, share * bottom), viewport, corner))
        low = share;
      else high = share;
    }
    return frameInset(drawing, viewport, high * left, high * bottom);
  };
  const beside = leastMove(corner.width, 0);
  const above = corner.height < viewport.height / 2 ? leastMove(0, corner.height) : beside;
  return above.span < beside.span ? above : beside;
}

function frameInset(drawing: Drawing, viewport: Viewport, left: number, bottom: number): Camera {
  const inner = { width: viewport.width - left, height: viewport.height - bottom };
  const camera = frameAll(drawing, inner);
  const scale = scaleOf(camera, inner);
  const span = Math.min(viewport.width, viewport.height) / scale;
  return { x: camera.x - left / 2 / scale, y: camera.y - bottom / 2 / scale, span };
}

function reachesCorner(
  { scene, positions, bounds }: Drawing,
  camera: Camera,
  viewport: Viewport,
  corner: Viewport,
): boolean {
  const { order } = scene.nodes;
  const scale = scaleOf(camera, viewport);
  const right = camera.x + (corner.width + MARGIN - viewport.width / 2) / scale;
  const top = camera.y + (corner.height + MARGIN - viewport.height / 2) / scale;
  for (let at = 0; at < order.length; at += Math.ceil(order.length / SAMPLED_NODES)) {
    const x = positions[2 * order[at]];
    const y = positions[2 * order[at] + 1];
    if (x < right && y < top && x >= bounds.left && y >= bounds.bottom) return true;
  }
  return false;
}

/** Shows the nodes with some of their surroundings, but never from further away than the whole graph. */
export function frameNodes(
  drawing: Drawing,
  nodes: ArrayLike<number>,
  viewport: Viewport,
  spacings = CLOSE_UP,
  margin = 4 * MARGIN,
): Camera {
  const { positions, spacing } = drawing;
  const bounds = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (let at = 0; at < nodes.length; at++) {
    bounds.left = Math.min(bounds.left, positions[2 * nodes[at]]);
    bounds.right = Math.max(bounds.right, positions[2 * nodes[at]]);
    bounds.bottom = Math.min(bounds.bottom, positions[2 * nodes[at] + 1]);
    bounds.top = Math.max(bounds.top, positions[2 * nodes[at] + 1]);
  }
  const whole = frameAll(drawing, viewport);
  const camera = frameBounds(drawing, bounds, viewport, margin);
  if (!Number.isFinite(camera.x + camera.y)) return whole;
  return { ...camera, span: Math.max(camera.span, Math.min(whole.span, spacings * spacing)) };
}

/** Closes in on a focus until the neighbours that have gathered around it fill the view. */
export function frameFocus(drawing: Drawing, gathered: ArrayLike<number>, viewport: Viewport): Camera {
  return frameNodes(
    drawing,
    gathered,
    viewport,
    FOCUS.spacings,
    FOCUS.margin * Math.min(viewport.width, viewport.height),
  );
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
