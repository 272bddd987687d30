import type { Adjacency } from '../graph/adjacency';

/** The nodes of a path with the fewest edges, both ends included, whichever way the edges point. */
export function shortestPath(
  { nodeCount, offsets, neighbours }: Adjacency,
  from: number,
  to: number,
): number[] | undefined {
  // Searching from the far end leaves each node pointing along the path.
  const next = new Int32Array(nodeCount).fill(-1);
  const queue = new Uint32Array(nodeCount);
  next[to] = queue[0] = to;
  for (let head = 0, tail = 1; head < tail && next[from] < 0; head++) {
    const node = queue[head];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      if (next[neighbours[at]] >= 0) continue;
      next[neighbours[at]] = node;
      queue[tail++] = neighbours[at];
    }
  }
  if (next[from] < 0) return undefined;
  const path = [from];
  for (let node = from; node !== to; node = next[node]) path.push(next[node]);
  return path;
}
