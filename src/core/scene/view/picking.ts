import { depthInside } from '../model/shapes';
import { furthestReach, radiusOf, screenX, screenY, shapeOf, type Projection } from './projection';

/** How far beyond its outline a node can still be hit. */
const SLACK = 4;

/**
 * The node under a point: the front one of those that cover it, or else the nearest within a few pixels. A plain pass
 * takes milliseconds at a million nodes, less than building an index for every frame of a layout would.
 */
export function nodeAt(projection: Projection, x: number, y: number): number | null {
  const { colours, sizes, order } = projection.scene.nodes;
  if (order.length === 0) return null;
  const reach = furthestReach(projection) + SLACK;
  let best: number | null = null;
  let bestMiss = SLACK;
  for (let node = 0; node < colours.length; node++) {
    const dx = screenX(projection, node) - x;
    if (!(Math.abs(dx) <= reach) || colours[node] === 0) continue;
    const dy = screenY(projection, node) - y;
    if (!(Math.abs(dy) <= reach)) continue;
    const radius = radiusOf(projection, node);
    const depth = depthInside(shapeOf(projection, node), -dx, -dy, radius);
    const miss = depth < 0 ? -depth : -sizes[node] - (1e-3 * depth) / radius;
    if (miss < bestMiss) [best, bestMiss] = [node, miss];
  }
  return best;
}

/** The nodes on show whose centres lie inside an outline of x, y pairs, by the even-odd rule. */
export function nodesInside(projection: Projection, outline: readonly number[]): Uint32Array {
  const { colours } = projection.scene.nodes;
  const rows = crossingsByRow(outline, projection.height);
  const inside: number[] = [];
  for (let node = 0; node < colours.length; node++) {
    const y = screenY(projection, node);
    if (!(y >= 0 && y < rows.length) || colours[node] === 0) continue;
    const x = screenX(projection, node);
    let odd = false;
    for (const crossing of rows[Math.floor(y)]) if (crossing < x) odd = !odd;
    if (odd) inside.push(node);
  }
  return Uint32Array.from(inside);
}

/** Where the outline crosses each row of pixels, so that a long lasso costs no more for each node than a box. */
function crossingsByRow(outline: readonly number[], height: number): number[][] {
  const rows = Array.from({ length: Math.ceil(height) }, (): number[] => []);
  for (let at = 0; at < outline.length; at += 2) {
    const [x0, y0] = [outline[at], outline[at + 1]];
    const [x1, y1] = [outline[(at + 2) % outline.length], outline[(at + 3) % outline.length]];
    const end = Math.min(rows.length, Math.ceil(Math.max(y0, y1) - 0.5));
    for (let row = Math.max(0, Math.ceil(Math.min(y0, y1) - 0.5)); row < end; row++) {
      rows[row].push(x0 + ((x1 - x0) * (row + 0.5 - y0)) / (y1 - y0));
    }
  }
  return rows;
}
