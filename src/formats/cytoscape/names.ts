import { findColumn } from '../../core/graph/columns';
import { LABEL, type Graph } from '../../core/graph/graph';

/** Cytoscape numbers its nodes, and shows their `name`. */
export function withNamesAsLabels(graph: Graph): Graph {
  const names = findColumn(graph.nodeColumns, 'name') ?? findColumn(graph.nodeColumns, 'shared name');
  if (names?.type !== 'text' || findColumn(graph.nodeColumns, LABEL)) return graph;
  return { ...graph, nodeColumns: [{ ...names, name: LABEL }, ...graph.nodeColumns] };
}
