import type { Adjacency } from '../graph/adjacency';

const MOST_NODES = 50_000;
const MOST_EDGES = 500_000;

/** graphology keeps an object for each node and edge, and its ForceAtlas2 runs on one thread. */
export function forceAtlas2Refusal({ nodeCount, neighbours }: Adjacency): string | undefined {
  if (nodeCount <= MOST_NODES && neighbours.length / 2 <= MOST_EDGES) return undefined;
  const [nodes, edges] = [MOST_NODES, MOST_EDGES].map((count) => count.toLocaleString('en'));
  return `ForceAtlas2 takes up to ${nodes} nodes and ${edges} edges. Filter the graph to compare a part.`;
}
