import { DisjointSets } from '../disjoint-sets';
import type { Adjacency } from '../graph/adjacency';
import type { Topology } from '../graph/graph';
import { numberedBySize, type Partition } from './partition';

/** The connected components, whatever the direction of the edges. Component 0 is the largest. */
export function componentsOf({ nodeCount, offsets, neighbours }: Adjacency): Partition {
  const labels = new Int32Array(nodeCount).fill(-1);
  const queue = new Uint32Array(nodeCount);
  let count = 0;
  for (let root = 0; root < nodeCount; root++) {
    if (labels[root] >= 0) continue;
    labels[root] = count;
    queue[0] = root;
    for (let head = 0, tail = 1; head < tail; head++) {
      const node = queue[head];
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
        const neighbour = neighbours[at];
        if (labels[neighbour] >= 0) continue;
        labels[neighbour] = count;
        queue[tail++] = neighbour;
      }
    }
    count++;
  }
  return numberedBySize(new Uint32Array(labels.buffer), count);
}

/** How many components there are, and the nodes in the largest. By union-find, which needs no adjacency. */
export function countComponents({ nodeCount, sources, targets }: Topology): { count: number; largest: number } {
  const sets = new DisjointSets(nodeCount);
  let count = nodeCount;
  let largest = Math.min(1, nodeCount);
  for (let edge = 0; edge < sources.length && count > 1; edge++) {
    if (!sets.join(sources[edge], targets[edge])) continue;
    largest = Math.max(largest, sets.sizeAt(sources[edge]));
    count--;
  }
  return { count, largest };
}
