import { isDirected } from '../../graph/graph';
import type { Edges, Way } from '../links';

/** The sum of the weights of each node's edges, without its loops. An undirected edge leads both in and out. */
export function strengths(edges: Edges, way: Way): Float64Array {
  const { nodeCount, sources, targets, values } = edges;
  const sums = new Float64Array(nodeCount);
  for (let edge = 0; edge < sources.length; edge++) {
    if (sources[edge] === targets[edge]) continue;
    const weight = values ? values[edge] : 1;
    const oneWay = isDirected(edges, edge);
    if (!oneWay || way !== 'in') sums[sources[edge]] += weight;
    if (!oneWay || way !== 'out') sums[targets[edge]] += weight;
  }
  return sums;
}
