// Deleting and merging are one operation: each node, or each edge, is kept, is dropped or goes into another.
import { isNumeric, type Column } from '../graph/columns';
import { WEIGHT, type Graph } from '../graph/graph';
import { IdBuilder } from '../graph/id-builder';
import { idAt } from '../graph/ids';
import { gather, gatherPairs, gatherRows, keyAt } from './column-rows';

/** For each item, the one that it goes into: itself if it is kept, another that is kept, or -1 if it is dropped. */
export type Fates = Int32Array;

export interface Combined {
  graph: Graph;
  /** The old index of each item that is left. */
  kept: Int32Array;
  /** The new index of each old item, or -1. */
  newIndexOf: Int32Array;
  /** The attributes in which items that were merged disagreed, so that a value was given up. */
  conflicts: string[];
}

export function allKept(count: number): Fates {
  const fates = new Int32Array(count);
  for (let item = 0; item < count; item++) fates[item] = item;
  return fates;
}

function numbered(fates: Fates): Pick<Combined, 'kept' | 'newIndexOf'> {
  const kept = fates.filter((fate, item) => fate === item);
  const newIndexOf = new Int32Array(fates.length).fill(-1);
  for (let place = 0; place < kept.length; place++) newIndexOf[kept[place]] = place;
  for (let item = 0; item < fates.length; item++) if (fates[item] >= 0) newIndexOf[item] = newIndexOf[fates[item]];
  return { kept, newIndexOf };
}

/** An item keeps its own values, and where it has none takes the first of those that go into it. */
function combinedColumns(columns: readonly Column[], fates: Fates): Omit<Combined, 'graph'> & { columns: Column[] } {
  const { kept, newIndexOf } = numbered(fates);
  const merged = allKept(fates.length).filter((item) => fates[item] >= 0 && fates[item] !== item);
  const conflicts = new Set<string>();
  const combine = (column: Column): Column => {
    const rows = merged.length > 0 ? kept.slice() : kept;
    for (const item of merged) {
      const [own, held] = [keyAt(column, item), keyAt(column, rows[newIndexOf[item]])];
      if (held === undefined) rows[newIndexOf[item]] = item;
      else if (own !== undefined && own !== held && !('origin' in column)) conflicts.add(column.name);
    }
    return gatherRows(column, rows);
  };
  return { columns: columns.map(combine), kept, newIndexOf, conflicts: [...conflicts] };
}

/** Edges that are merged add up their weights, where one with none weighs 1. */
export function withEdgesCombined(graph: Graph, fates: Fates): Combined {
  const { columns, kept, newIndexOf, conflicts } = combinedColumns(graph.edgeColumns, fates);
  const weights = graph.edgeColumns.filter(isNumeric).find(({ name }) => name === WEIGHT);
  const summed = (column: Column): Column => {
    if (column.name !== weights?.name) return column;
    const weightOf = (edge: number): number => keyAt(weights, edge) ?? 1;
    const values = gather(Float64Array, weights.values, kept, NaN);
    for (let edge = 0; edge < fates.length; edge++) {
      const place = newIndexOf[edge];
      if (place >= 0 && fates[edge] !== edge)
        values[place] = (Number.isNaN(values[place]) ? 1 : values[place]) + weightOf(edge);
    }
    return { ...weights, values };
  };
  const { sources, targets, directed, edgeColours, edgeSizes } = graph;
  return {
    graph: {
      ...graph,
      edgeCount: kept.length,
      sources: gather(Uint32Array, sources, kept, 0),
      targets: gather(Uint32Array, targets, kept, 0),
      directed: typeof directed === 'boolean' ? directed : gather(Uint8Array, directed, kept, 0),
      edgeColumns: columns.map(summed),
      edgeColours: edgeColours && gather(Uint32Array, edgeColours, kept, 0),
      edgeSizes: edgeSizes && gather(Float32Array, edgeSizes, kept, NaN),
    },
    kept,
    newIndexOf,
    conflicts: conflicts.filter((name) => name !== weights?.name),
  };
}

/** Edges follow their ends. One goes if an end does, or if merging its two ends would make it a loop. */
export function withNodesCombined(whole: Graph, fates: Fates): Combined {
  const edgeFates = allKept(whole.edgeCount);
  for (let edge = 0; edge < whole.edgeCount; edge++) {
    const source = whole.sources[edge];
    const target = whole.targets[edge];
    if (fates[source] < 0 || fates[target] < 0 || (source !== target && fates[source] === fates[target]))
      edgeFates[edge] = -1;
  }
  const graph = edgeFates.includes(-1) ? withEdgesCombined(whole, edgeFates).graph : whole;
  const { columns, kept, newIndexOf, conflicts } = combinedColumns(graph.nodeColumns, fates);
  const { positions, exactPositions, nodeColours, nodeSizes } = graph;
  const indices = (array: Uint32Array): Int32Array => new Int32Array(array.buffer, array.byteOffset, array.length);
  return {
    graph: {
      ...graph,
      nodeCount: kept.length,
      ids: idsOf(graph, kept).finish(),
      sources: gather(Uint32Array, newIndexOf, indices(graph.sources), 0),
      targets: gather(Uint32Array, newIndexOf, indices(graph.targets), 0),
      nodeColumns: columns,
      positions: positions && gatherPairs(Float32Array, positions, kept),
      exactPositions: exactPositions && gatherPairs(Float64Array, exactPositions, kept),
      nodeColours: nodeColours && gather(Uint32Array, nodeColours, kept, 0),
      nodeSizes: nodeSizes && gather(Float32Array, nodeSizes, kept, NaN),
    },
    kept,
    newIndexOf,
    conflicts,
  };
}

export function idsOf({ ids }: Graph, nodes: Int32Array): IdBuilder {
  const builder = new IdBuilder();
  for (const node of nodes) {
    if (ids.kind === 'counted') builder.add(idAt(ids, node));
    else builder.addBytes(ids.texts.bytes, ids.texts.offsets[node], ids.texts.offsets[node + 1]);
  }
  return builder;
}
