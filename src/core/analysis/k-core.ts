import { degreeOf, type Adjacency } from '../graph/adjacency';
import { indicesBelow } from '../ascending-order';
import type { Monitor } from '../monitor';

const NODES_PER_REPORT = 1 << 15;

/**
 * For each node, the largest k for which it is in a subgraph where every node has k neighbours. Nodes are peeled off
 * for one k after another. A node is looked at once for each k up to its own, which is at most its degree.
 */
export function coreNumbers(adjacency: Adjacency, monitor: Monitor): Uint32Array {
  const { nodeCount, offsets, neighbours } = adjacency;
  let remaining = indicesBelow(nodeCount);
  // Neighbours not yet peeled, but never less than the current k: so it ends as the answer.
  const cores = remaining.map((node) => degreeOf(adjacency, node));
  const queue = new Uint32Array(nodeCount);
  for (let k = 0, head = 0, tail = 0; remaining.length > 0; k++) {
    let kept = 0;
    for (let index = 0; index < remaining.length; index++) {
      const node = remaining[index];
      if (cores[node] === k) queue[tail++] = node;
      else if (cores[node] > k) remaining[kept++] = node;
    }
    remaining = remaining.subarray(0, kept);
    for (; head < tail; head++) {
      if (head % NODES_PER_REPORT === 0) monitor.progress('Finding cores', head / nodeCount);
      for (let at = offsets[queue[head]], end = offsets[queue[head] + 1]; at < end; at++) {
        const neighbour = neighbours[at];
        if (cores[neighbour] > k && --cores[neighbour] === k) queue[tail++] = neighbour;
      }
    }
  }
  return cores;
}
