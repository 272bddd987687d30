import { ascendingOrder, indicesBelow } from '../ascending-order';
import { InputError } from '../errors';
import { findColumn, isNumeric, type Column } from '../graph/columns';
import { EDGE_ID, type Graph } from '../graph/graph';
import { instantReader, isTime } from '../time/time-column';
import type { Subject } from './filter';
import { pick, rowsOf } from './pick';
import { textRanks } from './text-ranks';

/** `index` is the file's order. `source` and `target` order edges by the ids of their ends. */
export type SortKey = { column: string } | 'id' | 'source' | 'target' | 'index';

/** A number that orders a row; NaN when its value is missing. */
type RowKey = (row: number) => number;

/** The rows in order, only those for which `mask` is 1. Missing values come last either way, and ties keep their order. */
export function sortOrder(
  graph: Graph,
  subject: Subject,
  key: SortKey,
  descending = false,
  mask?: Uint8Array,
): Uint32Array {
  const rows = mask ? rowsOf(mask) : indicesBelow(subject === 'nodes' ? graph.nodeCount : graph.edgeCount);
  if (key === 'index') return descending ? rows.reverse() : rows;
  const keyOf = rowKeyOf(graph, subject, key);
  const keys = new Float64Array(rows.length);
  for (let at = 0; at < rows.length; at++) keys[at] = descending ? -keyOf(rows[at]) : keyOf(rows[at]);
  return pick(Uint32Array, rows, ascendingOrder(keys));
}

function rowKeyOf(graph: Graph, subject: Subject, key: Exclude<SortKey, 'index'>): RowKey {
  if (typeof key === 'object') {
    const column = findColumn(subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, key.column);
    if (!column) throw new InputError(`The ${subject} have no attribute "${key.column}".`);
    return columnKey(column);
  }
  if (subject === 'nodes') return idKey(graph);
  if (key === 'id') {
    const edgeIds = findColumn(graph.edgeColumns, EDGE_ID);
    return edgeIds ? columnKey(edgeIds) : (edge) => edge;
  }
  const ends = key === 'source' ? graph.sources : graph.targets;
  const keyOfNode = idKey(graph);
  return (edge) => keyOfNode(ends[edge]);
}

function idKey({ ids }: Graph): RowKey {
  if (ids.kind === 'counted') return (node) => node;
  const ranks = textRanks(ids.texts);
  return (node) => ranks[node];
}

function columnKey(column: Column): RowKey {
  if (isNumeric(column)) return (row) => column.values[row];
  if (isTime(column)) return instantReader(column);
  if (column.type === 'boolean') return (row) => (column.values[row] < 0 ? NaN : column.values[row]);
  const ranks = textRanks(column.texts);
  return (row) => (column.codes[row] < 0 ? NaN : ranks[column.codes[row]]);
}
