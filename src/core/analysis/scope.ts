import { findColumn, isNumeric } from '../graph/columns';
import { isDirected, type Graph } from '../graph/graph';
import type { ParameterValues } from '../parameters';
import type { AnalysisScope } from './column-origin';
import type { Visibility } from './filter';

/** What an analysis with these parameters sees of a graph. Anything that could change its values changes the checksum. */
export function scopeOf(graph: Graph, visibility: Visibility | undefined, { weight }: ParameterValues): AnalysisScope {
  const { nodeCount: nodes, edgeCount: edges } = visibility ?? graph;
  const { sources, targets } = graph;
  const column = typeof weight === 'string' ? findColumn(graph.edgeColumns, weight) : undefined;
  const values = column && isNumeric(column) ? column.values : undefined;
  const words = values && new Uint32Array(values.buffer, values.byteOffset, 2 * values.length);
  // Three sums that do not wait for each other.
  let [ofNodes, ofEnds, ofWeights] = [0, 0, 0];
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!visibility || visibility.nodes[node] === 1) ofNodes = mixed(ofNodes, node);
  }
  for (let edge = 0; edge < sources.length; edge++) {
    if (visibility && visibility.edges[edge] === 0) continue;
    ofEnds = mixed(ofEnds, mixed(sources[edge], 0) + (isDirected(graph, edge) ? ~targets[edge] : targets[edge]));
    if (words) ofWeights = mixed(ofWeights, mixed(words[2 * edge], 0) + words[2 * edge + 1]);
  }
  const checksum = [nodes, edges, ofNodes, ofEnds, ofWeights].map((sum) => (sum >>> 0).toString(36)).join('-');
  return { nodes, edges, filtered: nodes < graph.nodeCount || edges < graph.edgeCount, checksum };
}

function mixed(sum: number, word: number): number {
  const product = Math.imul(sum ^ word, 0x9e3779b1) + 1;
  return product ^ (product >>> 15);
}
