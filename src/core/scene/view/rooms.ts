import type { Positions } from '../../graph/graph';
import type { Drawing } from './drawing';

/** A node may take this share of the way to the nearest other. */
const SHARE = 0.45;
/** All shrink alike, and so keep their proportions, until only this share of them is still too large. */
const CRAMPED_SHARE = 0.08;
/** More nodes than this are too small to be told apart until the view is so close that they have room anyway. */
const MOST_NODES = 3000;

/** For each node that the foci have gathered, a radius at which it overlaps no other, in the unit of the positions. */
export function roomsOf(
  { scene, positions }: Drawing,
  foci: ArrayLike<number>,
  gathered: readonly number[],
): Map<number, number> | undefined {
  if (gathered.length < 2 || gathered.length > MOST_NODES) return undefined;
  const { sizes } = scene.nodes;
  const nodes = [...new Set(gathered)].sort((a, b) => positions[2 * a] - positions[2 * b]);
  const rooms = nodes.map((_, at) => SHARE * distanceToNearest(positions, nodes, at));
  const perSize = Float64Array.from(nodes, (node, at) => rooms[at] / sizes[node]).sort();
  const common = perSize[Math.floor(CRAMPED_SHARE * nodes.length)];
  const exempt = new Set(Array.from(foci));
  return new Map(
    nodes.map((node, at) => [node, Math.min(rooms[at], exempt.has(node) ? Infinity : common * sizes[node])]),
  );
}

/** The nodes are in order from left to right. */
function distanceToNearest(positions: Positions, nodes: readonly number[], at: number): number {
  const [x, y] = [positions[2 * nodes[at]], positions[2 * nodes[at] + 1]];
  let nearest = Infinity;
  for (const step of [-1, 1]) {
    for (let other = at + step; other >= 0 && other < nodes.length; other += step) {
      const dx = positions[2 * nodes[other]] - x;
      const dy = positions[2 * nodes[other] + 1] - y;
      if (!(Math.abs(dx) < nearest)) break;
      nearest = Math.min(nearest, Math.sqrt(dx * dx + dy * dy));
    }
  }
  return nearest;
}
