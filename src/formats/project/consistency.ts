import type { GraphDocument, Layer } from '../../core/document/document';
import type { Column } from '../../core/graph/columns';
import type { Graph } from '../../core/graph/graph';
import { LIMITS } from '../../core/graph/limits';
import { textCount, type TextList } from '../../core/graph/text-list';
import { nodesNamedBy } from '../../core/passes/pass-table';

/** The first way in which a document's parts disagree. The rest of the program indexes its arrays unchecked. */
export function findInconsistency(document: GraphDocument): string | undefined {
  const { graph, layers, activeLayerId, pinned, filters } = document;
  const everyFilter = [...filters, ...layers.flatMap(({ inputs }) => inputs.filters)];
  const named = [
    pinned,
    ...everyFilter.map((filter) => (filter.kind === 'neighbourhood' ? filter.nodes : [])),
    ...layers.flatMap(({ origin, inputs }) => [
      origin.kind === 'file' ? [] : nodesNamedBy(origin),
      inputs.pinned ?? [],
    ]),
  ];
  if (!named.every((nodes) => allWithin(nodes, 0, graph.nodeCount))) {
    return 'a pin, filter or focus names a node that does not exist';
  }
  if (activeLayerId !== null && !layers.some((layer) => layer.id === activeLayerId)) {
    return 'the active layer does not exist';
  }
  const sourceFault = document.source && findInconsistency(document.source.document);
  return graphFault(graph) ?? layerFault(layers, graph.nodeCount) ?? sourceFault;
}

function graphFault(graph: Graph): string | undefined {
  const { nodeCount, edgeCount, ids, sources, targets } = graph;
  if (nodeCount > LIMITS.nodes) return `it claims more than ${LIMITS.nodes.toLocaleString('en')} nodes`;
  const directions = typeof graph.directed === 'boolean' ? undefined : graph.directed;
  const fit =
    allOfLength([sources, targets, directions, graph.edgeColours, graph.edgeSizes], edgeCount) &&
    allOfLength([graph.nodeColours, graph.nodeSizes], nodeCount) &&
    allOfLength([graph.positions, graph.exactPositions], 2 * nodeCount);
  if (!fit) return 'an array does not match the number of nodes or edges';
  if (!allWithin(sources, 0, nodeCount) || !allWithin(targets, 0, nodeCount)) {
    return 'an edge ends at a node that does not exist';
  }
  if (ids.kind === 'listed' && !(isWhole(ids.texts) && textCount(ids.texts) === nodeCount)) {
    return 'the ids do not match the nodes';
  }
  return columnFault(graph.nodeColumns, nodeCount) ?? columnFault(graph.edgeColumns, edgeCount);
}

function columnFault(columns: readonly Column[], rows: number): string | undefined {
  if (new Set(columns.map((column) => column.name)).size < columns.length) return 'two attributes share a name';
  const broken = columns.find((column) => !fitsRows(column, rows) || !fitsTime(column));
  return broken && `the attribute "${broken.name}" does not match the graph`;
}

function fitsRows(column: Column, rows: number): boolean {
  if ('values' in column) return column.values.length === rows;
  return column.codes.length === rows && isWhole(column.texts) && allWithin(column.codes, -1, textCount(column.texts));
}

function fitsTime(column: Column): boolean {
  if (!column.time || !('texts' in column)) return true;
  const { instants, offsets } = column.time;
  if (column.type === 'text') return instants?.length === textCount(column.texts);
  return offsets?.length === column.texts.offsets.length && allWithin(offsets, 0, (instants?.length ?? -1) + 1);
}

function isWhole({ bytes, offsets }: TextList): boolean {
  for (let i = 1; i < offsets.length; i++) if (offsets[i] < offsets[i - 1]) return false;
  return offsets[offsets.length - 1] <= bytes.length;
}

function layerFault(layers: readonly Layer[], nodeCount: number): string | undefined {
  const byId = new Map(layers.map((layer) => [layer.id, layer]));
  if (byId.size < layers.length) return 'two layers share an id';
  for (const layer of layers) {
    const placed = layer.positions.length === 2 * nodeCount && allWithin(layer.positions, -Number.MAX_VALUE, Infinity);
    if (!placed) return `the layer "${layer.name}" does not place every node`;
    if (!allOfLength([layer.inputs.start], 2 * nodeCount)) return `the layer "${layer.name}" starts from another graph`;
    if (layer.origin.kind === 'file' && layer.status !== 'done')
      return `the layer "${layer.name}" has no pass to finish`;
    if (!reachesRoot(layer, byId)) return `the layer "${layer.name}" has lost its parent`;
  }
  return undefined;
}

export function reachesRoot<Link extends Pick<Layer, 'parentId'>>(start: Link, byId: Map<number, Link>): boolean {
  let layer: Link | undefined = start;
  for (let steps = 0; layer && steps < byId.size; steps++) {
    if (layer.parentId === null) return true;
    layer = byId.get(layer.parentId);
  }
  return false;
}

function allOfLength(arrays: (ArrayLike<number> | undefined)[], length: number): boolean {
  return arrays.every((array) => !array || array.length === length);
}

function allWithin(values: ArrayLike<number>, least: number, end: number): boolean {
  for (let i = 0; i < values.length; i++) if (!(values[i] >= least && values[i] < end)) return false;
  return true;
}
