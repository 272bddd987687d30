import type { Positions } from '../../graph/graph';

/** A node may take this share of the way to the nearest other. */
const SHARE = 0.42;
/** More nodes than this are too small to be told apart until the view is so close that they have room anyway. */
const MOST_NODES = 3000;

/** For each of the nodes, a radius with which it overlaps no other of them, in the unit of the positions. */
export function roomsOf(positions: Positions, nodes: readonly number[]): Map<number, number> | undefined {
  if (nodes.length < 2 || nodes.length > MOST_NODES) return undefined;
  const sorted = [...new Set(nodes)].sort((a, b) => positions[2 * a] - positions[2 * b]);
  const rooms = new Map<number, number>();
  sorted.forEach((node, at) => {
    let nearest = Infinity;
    for (const step of [-1, 1]) {
      for (let other = at + step; other >= 0 && other < sorted.length; other += step) {
        const dx = Math.abs(positions[2 * sorted[other]] - positions[2 * node]);
        if (!(dx < nearest)) break;
        nearest = Math.min(nearest, Math.hypot(dx, positions[2 * sorted[other] + 1] - positions[2 * node + 1]));
      }
    }
    rooms.set(node, SHARE * nearest);
  });
  return rooms;
}
