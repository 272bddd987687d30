import type { Adjacency } from '../core/graph/adjacency';
import type { Positions } from '../core/graph/graph';
import { sharedArray } from '../core/shared-array';

/** Turns each ring against the last, so that rings of one node form a spiral and not a line. */
const RING_TWIST = 0.02;

/**
 * Something to look at until the layout's first frame, in one pass over the edges: the rings of a breadth-first search.
 * Unlike a random scatter it keeps most edges short, and so is quick to draw.
 */
export function sketchOf({ nodeCount, offsets, neighbours }: Adjacency): Positions {
  const positions = sharedArray(Float32Array, 2 * nodeCount);
  const queue = new Uint32Array(nodeCount);
  const seen = new Uint8Array(nodeCount);
  for (let head = 0, tail = 0, root = 0, ring = 0; head < nodeCount; ring++) {
    if (head === tail) {
      while (seen[root]) root++;
      seen[(queue[tail++] = root)] = 1;
    }
    const [first, end] = [head, tail];
    for (; head < end; head++) {
      const node = queue[head];
      const angle = (2 * Math.PI * (head - first)) / (end - first) + RING_TWIST * ring;
      positions[2 * node] = Math.sqrt(head) * Math.cos(angle);
      positions[2 * node + 1] = Math.sqrt(head) * Math.sin(angle);
      for (let at = offsets[node]; at < offsets[node + 1]; at++) {
        if (!seen[neighbours[at]]) seen[(queue[tail++] = neighbours[at])] = 1;
      }
    }
  }
  return positions;
}
