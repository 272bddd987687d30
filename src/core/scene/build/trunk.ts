import { ascendingOrder } from '../../ascending-order';
import { DisjointSets } from '../../disjoint-sets';
import type { Topology } from '../../graph/graph';
import type { Trunk } from '../model/scene';

/** A smaller tree shows its shape by its plain edges. */
const FEWEST_EDGES = 5000;
/** A graph counts as a tree with up to this share of its edges closing a cycle, and as bushy with this share of leaves. */
const MOST_CYCLE_SHARE = 0.02;
const LEAST_LEAF_SHARE = 0.1;
/** An edge is part of the trunk if at least this many nodes, and this share of all, hang from it. */
const LEAST_LOAD = { nodes: 16, share: 1 / 20_000 };
const MOST_EDGES = 30_000;

/** A spanning forest, held so that a leaf can name its one neighbour. */
interface Forest {
  degrees: Uint32Array;
  /** The exclusive or of each node's neighbours. */
  neighbours: Uint32Array;
  edgeCount: number;
  sizeOfTreeAt(node: number): number;
}

/** Nothing, unless the `count` edges on show form a large bushy tree or forest. */
export function trunkOf(topology: Topology, shown: Uint8Array | undefined, count: number): Trunk | undefined {
  const leastInForest = (1 - MOST_CYCLE_SHARE) * count;
  if (count < FEWEST_EDGES || topology.nodeCount < leastInForest) return undefined;
  const forest = spanningForest(topology, shown);
  let leaves = 0;
  for (let node = 0; node < topology.nodeCount; node++) leaves += +(forest.degrees[node] === 1);
  if (forest.edgeCount < leastInForest || leaves < LEAST_LEAF_SHARE * count) return undefined;
  const { ends, loads } = loadedEdges(forest, Math.max(LEAST_LOAD.nodes, LEAST_LOAD.share * count));
  const order = ascendingOrder(loads).reverse().subarray(0, MOST_EDGES);
  return {
    ends: new Uint32Array(2 * order.length).map((_, end) => ends[2 * order[end >> 1] + (end & 1)]),
    loads: order.map((edge) => loads[edge]),
  };
}

function spanningForest({ nodeCount, sources, targets }: Topology, shown: Uint8Array | undefined): Forest {
  const trees = new DisjointSets(nodeCount);
  const degrees = new Uint32Array(nodeCount);
  const neighbours = new Uint32Array(nodeCount);
  let edgeCount = 0;
  for (let edge = 0; edge < sources.length; edge++) {
    if (shown?.[edge] === 0 || !trees.join(sources[edge], targets[edge])) continue;
    degrees[sources[edge]]++;
    degrees[targets[edge]]++;
    neighbours[sources[edge]] ^= targets[edge];
    neighbours[targets[edge]] ^= sources[edge];
    edgeCount++;
  }
  return { degrees, neighbours, edgeCount, sizeOfTreeAt: (node) => trees.sizeAt(node) };
}

/** Strips the forest leaf by leaf. An edge's load is the smaller of the two parts that it joins. */
function loadedEdges(
  { degrees, neighbours, sizeOfTreeAt }: Forest,
  least: number,
): { ends: number[]; loads: number[] } {
  const stripped = new Uint32Array(degrees.length).fill(1);
  const ends: number[] = [];
  const loads: number[] = [];
  for (let start = 0; start < degrees.length; start++) {
    for (let leaf = start; degrees[leaf] === 1; leaf = neighbours[leaf]) {
      const parent = neighbours[leaf];
      degrees[leaf]--;
      degrees[parent]--;
      neighbours[parent] ^= leaf;
      stripped[parent] += stripped[leaf];
      if (stripped[leaf] < least) continue;
      const rest = sizeOfTreeAt(leaf) - stripped[leaf];
      if (rest < least) continue;
      ends.push(...(stripped[leaf] <= rest ? [parent, leaf] : [leaf, parent]));
      loads.push(Math.min(stripped[leaf], rest));
    }
  }
  return { ends, loads };
}
