import { InputError } from '../errors';
import type { Adjacency } from '../graph/adjacency';

const MOST_NODES = 50_000;
const MOST_EDGES = 500_000;

/** graphology keeps an object for each node and edge, and its ForceAtlas2 runs on one thread. */
export function suitsForceAtlas2({ nodeCount, neighbours }: Adjacency): boolean {
  return nodeCount <= MOST_NODES && neighbours.length / 2 <= MOST_EDGES;
}

export function checkForceAtlas2(adjacency: Adjacency): void {
  if (suitsForceAtlas2(adjacency)) return;
  const [nodes, edges] = [MOST_NODES, MOST_EDGES].map((count) => count.toLocaleString('en'));
  throw new InputError(
    `ForceAtlas2 takes up to ${nodes} nodes and ${edges} edges. Filter the graph to compare a part.`,
  );
}
