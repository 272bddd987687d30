import type { GraphDocument } from '../core/document/document';
import type { Adjacency } from '../core/graph/adjacency';
import type { Graph, Positions } from '../core/graph/graph';
import { defaultAppearance } from '../core/scene/build/default-appearance';
import { withGivenLayer } from './edits';
import { withPassQueued } from './recipes';
import { sketchOf } from './sketch';

/** With this share of the nodes placed by the file, the rest are laid out around them. */
const MOSTLY_PLACED = 0.5;
/** Up to this many nodes are looked at one by one, so they open with none overlapping. */
const MOST_SEPARATED = 1000;

/** A graph as it opens. It has a layer only if the file places every node, and not all on one spot. */
export function firstDocument(name: string, graph: Graph): GraphDocument {
  const appearance = defaultAppearance(graph);
  const document = { name, graph, layers: [], activeLayerId: null, pinned: [], appearance, filters: [], camera: null };
  const { positions } = graph;
  if (!positions || placedShare(positions) < 1) return document;
  return withGivenLayer(document, positions);
}

/** A document that can be shown: one with no layer gets a sketch that waits for the default layout. */
export function withLayerToShow(document: GraphDocument, adjacency: Adjacency): GraphDocument {
  const { graph, layers, activeLayerId } = document;
  if (layers.length > 0) return { ...document, activeLayerId: activeLayerId ?? layers[0].id };
  const start = graph.positions && placedShare(graph.positions) >= MOSTLY_PLACED ? graph.positions : undefined;
  const options = { positions: sketchOf(adjacency), start, keepsPlaced: start && true };
  const separate = graph.nodeCount <= MOST_SEPARATED && { separate: true };
  return withPassQueued(document, { kind: 'layout', start: start ? 'file' : 'auto', ...separate }, options);
}

/** The share of the nodes that have a place. It is 0 when they all have the same one, which some tools write for none. */
function placedShare(positions: Positions): number {
  let placed = 0;
  let first = -1;
  let spread = false;
  for (let at = 0; at < positions.length; at += 2) {
    if (!Number.isFinite(positions[at] + positions[at + 1])) continue;
    if (placed++ === 0) first = at;
    spread ||= positions[at] !== positions[first] || positions[at + 1] !== positions[first + 1];
  }
  return spread ? (2 * placed) / positions.length : 0;
}
