import { ColumnBuilder } from '../graph/column-builder';
import { findColumn, valueAt, type Column } from '../graph/columns';
import { isDirected, type Graph } from '../graph/graph';
import { nodeFinder } from '../graph/id-builder';
import { idAt } from '../graph/ids';
import { checkLimit } from '../graph/limits';
import { sharedArray } from '../shared-array';
import { gather, gatherPairs, gatherRows, overlaid } from './column-rows';
import { allKept, idsOf } from './combine';

export interface JoinOptions {
  /** The node attribute that holds the other table's ids. By default they are the nodes' own. */
  key?: Column;
  /** Whether an id that matches no node becomes one. Otherwise it is left out, with its edges. */
  addsNodes: boolean;
  /** Whether a node attribute of the same name takes the new values. Otherwise they go in one named by `nameBeside`. */
  replaces: boolean;
  nameBeside(name: string, isTaken: (name: string) => boolean): string;
}

export interface Joined {
  graph: Graph;
  /** How many of the other table's ids match a node, and the first that does not. */
  matched: number;
  stray?: string;
  /** The node attributes that were added or changed. */
  columns: string[];
}

/** Row i, or -1 from `count` on. */
function padded(count: number, length: number): Int32Array {
  return allKept(length).fill(-1, count);
}

/** The graph with the attributes of another's nodes, and with its edges. The old nodes and edges keep their indices. */
export function joinTable(graph: Graph, other: Graph, options: JoinOptions): Joined {
  const { key, addsNodes } = options;
  const find = nodeFinder(other);
  const rowOf: number[] = [];
  const nodeOf = new Int32Array(other.nodeCount).fill(-1);
  for (let node = 0; node < graph.nodeCount; node++) {
    const value = key ? valueAt(key, node) : idAt(graph.ids, node);
    const row = (rowOf[node] = value === undefined ? -1 : find(String(value)));
    if (row >= 0 && nodeOf[row] < 0) nodeOf[row] = node;
  }
  const strays = allKept(other.nodeCount).filter((row) => nodeOf[row] < 0);
  const added = addsNodes ? Array.from(strays, (row) => idAt(other.ids, row)) : [];
  if (addsNodes) for (const row of strays) nodeOf[row] = rowOf.push(row) - 1;
  const grown = added.length > 0 ? withNodesAdded(graph, added, options) : graph;
  const nodeColumns = [...grown.nodeColumns];
  const rows = Int32Array.from(rowOf);
  const columns = other.nodeColumns.map((column) => addColumn(nodeColumns, gatherRows(column, rows), options));
  checkLimit('attributes', nodeColumns.length);
  return {
    graph: withEdgesAdded({ ...grown, nodeColumns }, other, nodeOf),
    matched: other.nodeCount - strays.length,
    stray: strays.length > 0 ? idAt(other.ids, strays[0]) : undefined,
    columns,
  };
}

function addColumn(
  columns: Column[],
  column: Column,
  { replaces, nameBeside }: Pick<JoinOptions, 'replaces' | 'nameBeside'>,
): string {
  const at = columns.findIndex(({ name }) => name === column.name);
  if (at >= 0 && replaces) return (columns[at] = overlaid(columns[at], column)).name;
  const name = nameBeside(column.name, (wanted) => findColumn(columns, wanted) !== undefined);
  columns.push({ ...column, name });
  return name;
}

function withNodesAdded(graph: Graph, names: string[], { key, nameBeside }: JoinOptions): Graph {
  const ids = idsOf(graph, allKept(graph.nodeCount));
  // What matches no value of the key may still be some node's id.
  for (const name of names) ids.add(nameBeside(name, (wanted) => ids.find(wanted) >= 0));
  const rows = padded(graph.nodeCount, ids.count);
  const { positions, exactPositions, nodeColours, nodeSizes } = graph;
  const keys = key && keyColumnFor(key, graph.nodeCount, names);
  const grow = (column: Column): Column =>
    keys && column === key ? overlaid(gatherRows(column, rows), keys) : gatherRows(column, rows);
  return {
    ...graph,
    nodeCount: ids.count,
    ids: ids.finish(),
    nodeColumns: graph.nodeColumns.map(grow),
    positions: positions && gatherPairs(Float32Array, positions, rows),
    exactPositions: exactPositions && gatherPairs(Float64Array, exactPositions, rows),
    nodeColours: nodeColours && gather(Uint32Array, nodeColours, rows, 0),
    nodeSizes: nodeSizes && gather(Float32Array, nodeSizes, rows, NaN),
  };
}

function keyColumnFor({ name, type }: Column, first: number, values: string[]): Column {
  const builder = new ColumnBuilder(name, type);
  values.forEach((value, at) => builder.setText(first + at, value));
  return builder.finish(first + values.length);
}

/** New edges take the direction of the old ones, where those agree. */
function withEdgesAdded(graph: Graph, other: Graph, nodeOf: Int32Array): Graph {
  const added = allKept(other.edgeCount).filter(
    (edge) => nodeOf[other.sources[edge]] >= 0 && nodeOf[other.targets[edge]] >= 0,
  );
  if (added.length === 0) return graph;
  const edgeCount = graph.edgeCount + added.length;
  checkLimit('edges', edgeCount);
  const oldRows = padded(graph.edgeCount, edgeCount);
  const newRows = new Int32Array(edgeCount).fill(-1);
  newRows.set(added, graph.edgeCount);
  const endsOf = (end: 'sources' | 'targets'): Uint32Array => {
    const ends = sharedArray(Uint32Array, edgeCount);
    ends.set(graph[end]);
    added.forEach((edge, at) => (ends[graph.edgeCount + at] = nodeOf[other[end][edge]]));
    return ends;
  };
  const edgeColumns = graph.edgeColumns.map((column) => gatherRows(column, oldRows));
  const options = { replaces: true, nameBeside: (name: string) => name };
  for (const column of other.edgeColumns) addColumn(edgeColumns, gatherRows(column, newRows), options);
  checkLimit('attributes', edgeColumns.length);
  const { edgeColours, edgeSizes } = graph;
  const directionAt = (_: number, edge: number): number =>
    Number(oldRows[edge] < 0 ? isDirected(other, newRows[edge]) : isDirected(graph, edge));
  const agreed = graph.edgeCount > 0 ? graph.directed : other.directed;
  return {
    ...graph,
    edgeCount,
    sources: endsOf('sources'),
    targets: endsOf('targets'),
    directed: typeof agreed === 'boolean' ? agreed : new Uint8Array(edgeCount).map(directionAt),
    edgeColumns,
    edgeColours: edgeColours && gather(Uint32Array, edgeColours, oldRows, 0),
    edgeSizes: edgeSizes && gather(Float32Array, edgeSizes, oldRows, NaN),
  };
}
