import { adjacencyOf } from '../../src/core/graph/adjacency';

export function topologyOf(nodeCount, edges) {
  return {
    nodeCount,
    sources: Uint32Array.from(edges, (edge) => edge[0]),
    targets: Uint32Array.from(edges, (edge) => edge[1]),
  };
}

export const adjacencyFrom = (nodeCount, edges) => adjacencyOf(topologyOf(nodeCount, edges));
