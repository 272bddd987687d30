import { findColumn, isNumeric, type Column } from '../../core/graph/columns';
import { LABEL, WEIGHT, type Graph } from '../../core/graph/graph';
import type { ImportReport } from '../import-report';

/** Drops attributes with no value at all, and finds labels and weights under their other spellings. */
export function withStandardColumns(graph: Graph): Graph {
  const nodeColumns = renamed(graph.nodeColumns.filter(hasValues), /^(node ?)?label$/i, LABEL);
  const edgeColumns = renamed(graph.edgeColumns.filter(hasValues), /^(edge ?)?label$/i, LABEL);
  return { ...graph, nodeColumns, edgeColumns: renamed(edgeColumns, /^weight$/i, WEIGHT) };
}

/** D3's examples and the classic GML data sets call an edge's weight its value. */
export function withValueAsWeight(graph: Graph, report: ImportReport): Graph {
  const value = findColumn(graph.edgeColumns, 'value');
  if (!value || !isNumeric(value) || findColumn(graph.edgeColumns, WEIGHT)) return graph;
  report.notice('The edges have no weight, so their "value" is used as one.');
  return { ...graph, edgeColumns: [...graph.edgeColumns, { ...value, name: WEIGHT }] };
}

function hasValues(column: Column): boolean {
  if (isNumeric(column)) return column.values.some((value) => !Number.isNaN(value));
  return column.type === 'boolean' ? column.values.some((value) => value >= 0) : column.codes.some((code) => code >= 0);
}

function renamed(columns: Column[], spelling: RegExp, name: string): Column[] {
  const found = findColumn(columns, name) ?? columns.find((column) => spelling.test(column.name));
  return columns.map((column) => (column === found ? { ...column, name } : column));
}
