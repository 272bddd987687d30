import type { Graph, Positions } from '../graph/graph';
import { IdBuilder } from '../graph/id-builder';
import { idAt, type IdTable } from '../graph/ids';
import { gatherPoints } from '../graph/renumber';
import { sharedArray } from '../shared-array';
import type { Visibility } from './filter';
import { pick, pickRows, rowsOf } from './pick';

export interface Subgraph {
  readonly graph: Graph;
  /** For each node and each edge of the subgraph, its index in the whole graph. */
  readonly nodes: Uint32Array;
  readonly edges: Uint32Array;
}

/** What the filters leave, as a graph of its own, with the same ids, attributes, positions, colours and sizes. */
export function subgraphOf(whole: Graph, visibility: Visibility): Subgraph {
  const nodes = rowsOf(visibility.nodes);
  const edges = rowsOf(visibility.edges);
  const places = new Uint32Array(whole.nodeCount);
  nodes.forEach((node, place) => (places[node] = place));
  const pickEnds = (ends: Uint32Array): Uint32Array =>
    pick(
      Uint32Array,
      places,
      edges.map((edge) => ends[edge]),
    );
  const graph: Graph = {
    nodeCount: nodes.length,
    edgeCount: edges.length,
    ids: nodes.length === whole.nodeCount ? whole.ids : pickIds(whole.ids, nodes),
    sources: pickEnds(whole.sources),
    targets: pickEnds(whole.targets),
    directed: typeof whole.directed === 'boolean' ? whole.directed : pick(Uint8Array, whole.directed, edges),
    nodeColumns: whole.nodeColumns.map((column) => pickRows(column, nodes)),
    edgeColumns: whole.edgeColumns.map((column) => pickRows(column, edges)),
    positions: whole.positions && pickPositions(whole.positions, nodes),
    exactPositions: whole.exactPositions && pickPairs(whole.exactPositions, nodes),
    nodeColours: whole.nodeColours && pick(Uint32Array, whole.nodeColours, nodes),
    edgeColours: whole.edgeColours && pick(Uint32Array, whole.edgeColours, edges),
    nodeSizes: whole.nodeSizes && pick(Float32Array, whole.nodeSizes, nodes),
    edgeSizes: whole.edgeSizes && pick(Float32Array, whole.edgeSizes, edges),
  };
  return { graph, nodes, edges };
}

export function pickPositions(positions: Positions, nodes: Uint32Array): Positions {
  return gatherPoints(positions, nodes, sharedArray(Float32Array, 2 * nodes.length));
}

function pickPairs(pairs: Float64Array, nodes: Uint32Array): Float64Array {
  const picked = sharedArray(Float64Array, 2 * nodes.length);
  for (let at = 0; at < picked.length; at++) picked[at] = pairs[2 * nodes[at >> 1] + (at & 1)];
  return picked;
}

function pickIds(ids: IdTable, nodes: Uint32Array): IdTable {
  const picked = new IdBuilder();
  for (const node of nodes) {
    if (ids.kind === 'counted') picked.add(idAt(ids, node));
    else picked.addBytes(ids.texts.bytes, ids.texts.offsets[node], ids.texts.offsets[node + 1]);
  }
  return picked.finish();
}
