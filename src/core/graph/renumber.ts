import type { Adjacency } from './adjacency';
import type { Positions } from './graph';

/** A graph whose components are runs of nodes: component c is from `starts[c]` up to `starts[c + 1]`. */
export interface Runs {
  adjacency: Adjacency;
  weights?: Float32Array;
  starts: Uint32Array;
}

export interface Ordered extends Runs {
  /** Node i is node `order[i]` of the graph given. */
  order: Uint32Array;
}

/**
 * Numbers the nodes breadth first, one component after another, so that neighbours lie near each other in memory.
 */
export function breadthFirst(given: Adjacency, givenWeights?: Float32Array): Ordered {
  const { nodeCount } = given;
  const order = new Uint32Array(nodeCount);
  const ranks = new Int32Array(nodeCount).fill(-1);
  const offsets = new Uint32Array(nodeCount + 1);
  const neighbours = new Uint32Array(given.neighbours.length);
  const weights = givenWeights && new Float32Array(givenWeights.length);
  const starts = [0];
  for (let root = 0, head = 0, tail = 0, written = 0; root < nodeCount; root++) {
    if (ranks[root] >= 0) continue;
    ranks[root] = tail;
    order[tail++] = root;
    while (head < tail) {
      const node = order[head];
      for (let at = given.offsets[node], end = given.offsets[node + 1]; at < end; at++) {
        const neighbour = given.neighbours[at];
        if (ranks[neighbour] < 0) {
          ranks[neighbour] = tail;
          order[tail++] = neighbour;
        }
        if (weights) weights[written] = givenWeights[at];
        neighbours[written++] = ranks[neighbour];
      }
      offsets[++head] = written;
    }
    starts.push(tail);
  }
  return { adjacency: { nodeCount, offsets, neighbours }, weights, starts: Uint32Array.from(starts), order };
}

/** Point i of the result is point `indices[i]` of those given. */
export function gatherPoints(
  points: Positions,
  indices: Uint32Array,
  into: Positions = new Float32Array(2 * indices.length),
): Positions {
  for (let i = 0; i < indices.length; i++) {
    into[2 * i] = points[2 * indices[i]];
    into[2 * i + 1] = points[2 * indices[i] + 1];
  }
  return into;
}

export function inverseOf(order: Uint32Array): Uint32Array {
  const ranks = new Uint32Array(order.length);
  for (let i = 0; i < order.length; i++) ranks[order[i]] = i;
  return ranks;
}

/** Where the largest component starts and ends. */
export function mainRun(starts: Uint32Array): [first: number, end: number] {
  let main = 0;
  for (let c = 1; c + 1 < starts.length; c++) if (starts[c + 1] - starts[c] > starts[main + 1] - starts[main]) main = c;
  return [starts[main], starts[main + 1]];
}
