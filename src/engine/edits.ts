import type { GraphDocument, Layer } from '../core/document/document';
import { InputError } from '../core/errors';
import type { Column } from '../core/graph/columns';
import type { Positions } from '../core/graph/graph';
import { sharedCopy } from '../core/shared-array';
import type { ColourRule } from '../core/scene/model/appearance';
import { layerName } from './names';

export function layerOf(document: GraphDocument, id: number | null): Layer {
  const layer = document.layers.find((candidate) => candidate.id === id);
  if (!layer) throw new InputError(id === null ? 'The graph has no positions yet.' : 'That layer no longer exists.');
  return layer;
}

export function activeLayerOf(document: GraphDocument): Layer {
  return layerOf(document, document.activeLayerId);
}

export function parentOf({ layers }: GraphDocument, { parentId }: Layer): Layer | undefined {
  return layers.find(({ id }) => id === parentId);
}

/** The active layer's, or else the file's, which are NaN where a node has none. */
export function activePositionsOf(document: GraphDocument): Positions | undefined {
  return document.activeLayerId === null ? document.graph.positions : activeLayerOf(document).positions;
}

export function checkNodes({ graph }: GraphDocument, nodes: readonly number[]): void {
  const stray = nodes.find((node) => node >= graph.nodeCount);
  if (stray !== undefined) throw new InputError(`The graph has no node at index ${stray}.`);
}

/** Adds positions that no pass made, as a layer, and shows it. */
export function withGivenLayer(document: GraphDocument, positions: Positions): GraphDocument {
  const inputs = { weighted: false, filters: [] };
  return withLayer(document, { parentId: null, origin: { kind: 'file' }, inputs, status: 'done', positions });
}

/** Adds a layer under a name that no other has, and shows it. */
export function withLayer(document: GraphDocument, layer: Omit<Layer, 'id' | 'name'>): GraphDocument {
  const title = layerName(layer.origin, document.graph, document.appearance.nodes.label);
  const id = Math.max(0, ...document.layers.map((other) => other.id)) + 1;
  let name = title;
  for (let copy = 2; document.layers.some((other) => other.name === name); copy++) name = `${title} ${copy}`;
  return { ...document, layers: [...document.layers, { ...layer, id, name }], activeLayerId: id };
}

export function withLayerChanged(document: GraphDocument, id: number, change: Partial<Layer>): GraphDocument {
  const target = layerOf(document, id);
  return { ...document, layers: document.layers.map((layer) => (layer === target ? { ...layer, ...change } : layer)) };
}

/** The layer's children pass to its parent. */
export function withoutLayer(document: GraphDocument, id: number): GraphDocument {
  const { parentId } = layerOf(document, id);
  if (document.layers.length === 1) throw new InputError('The last layer cannot be deleted.');
  const layers = document.layers
    .filter((layer) => layer.id !== id)
    .map((layer) => (layer.parentId === id ? { ...layer, parentId } : layer));
  const activeLayerId = document.activeLayerId === id ? (parentId ?? layers[0].id) : document.activeLayerId;
  return { ...document, layers, activeLayerId };
}

/** `to` holds x and y for each of the nodes. */
export function withNodesMoved(document: GraphDocument, id: number, nodes: number[], to: number[]): GraphDocument {
  if (to.length !== 2 * nodes.length || !to.every((value) => Number.isFinite(Math.fround(value)))) {
    throw new InputError('Each node that moves needs a finite x and y.');
  }
  const positions = sharedCopy(Float32Array, layerOf(document, id).positions);
  nodes.forEach((node, at) => positions.set([to[2 * at], to[2 * at + 1]], 2 * node));
  return withLayerChanged(document, id, { positions, scores: undefined });
}

export function withPinned(document: GraphDocument, nodes: number[], pinned: boolean): GraphDocument {
  const named = new Set(nodes);
  const others = document.pinned.filter((node) => !named.has(node));
  return { ...document, pinned: pinned ? [...others, ...named] : others };
}

/** Takes the place of a column with the same name, if there is one. */
export function withNodeColumn(document: GraphDocument, column: Column): GraphDocument {
  const nodeColumns = [...document.graph.nodeColumns];
  const at = nodeColumns.findIndex(({ name }) => name === column.name);
  nodeColumns[at < 0 ? nodeColumns.length : at] = column;
  return { ...document, graph: { ...document.graph, nodeColumns } };
}

export function withNodeColour(document: GraphDocument, colour: ColourRule): GraphDocument {
  const { appearance } = document;
  return { ...document, appearance: { ...appearance, nodes: { ...appearance.nodes, colour } } };
}
