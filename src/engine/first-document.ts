import type { GraphDocument } from '../core/document/document';
import { findColumn, type Column } from '../core/graph/columns';
import type { Graph, Positions } from '../core/graph/graph';
import { defaultAppearance } from '../core/scene/build/default-appearance';
import { withLayer, withNodeColour, withNodeColumn } from './edits';

/** A graph as it opens. It has a layer only if the file places every node, and not all on one spot. */
export function firstDocument(name: string, graph: Graph): GraphDocument {
  const appearance = defaultAppearance(graph);
  const document = { name, graph, layers: [], activeLayerId: null, pinned: [], appearance, filters: [], camera: null };
  const { positions } = graph;
  if (!positions || placedShare(positions) < 1) return document;
  return withLayer(document, { parentId: null, origin: { kind: 'file' }, positions });
}

/** The share of the nodes that have a place. It is 0 when they all have the same one, which some tools write for none. */
export function placedShare(positions: Positions): number {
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

/** Whether neither the file nor the user has said how to colour the nodes. */
export function wantsCommunities({ appearance }: GraphDocument): boolean {
  return appearance.nodes.colour.kind === 'auto';
}

/** Adds the column unless one has its name, and colours by it unless the colours are already chosen. */
export function withCommunities(document: GraphDocument, column: Column): GraphDocument {
  const added = findColumn(document.graph.nodeColumns, column.name) ? document : withNodeColumn(document, column);
  return wantsCommunities(added) ? withNodeColour(added, { kind: 'category', column: column.name }) : added;
}
