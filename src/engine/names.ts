import type { GraphDocument, Layer, LayerOrigin } from '../core/document/document';
import type { Graph } from '../core/graph/graph';
import { idAt } from '../core/graph/ids';
import { withDefaults } from '../core/parameters';
import { PASSES } from '../core/passes/pass-table';
import type { LabelRule } from '../core/scene/model/appearance';
import { labelAt } from '../core/scene/model/label-text';
import { nodeNamesOf } from '../core/scene/model/node-labels';

export function layerName(origin: LayerOrigin, graph: Graph, rule?: LabelRule): string {
  if (origin.kind === 'file') return 'From the file';
  const { title, name, parameters } = PASSES[origin.kind];
  return name?.(withDefaults(parameters, origin), (node) => nodeLabel(graph, node, rule)) ?? title;
}

/** After a change of labels. Layers that are named after a node follow it, unless the user has renamed them. */
export function withLayerNamesRenewed(before: GraphDocument, after: GraphDocument): GraphDocument {
  const nameIn = ({ graph, appearance }: GraphDocument, { origin }: Layer): string =>
    layerName(origin, graph, appearance.nodes.label);
  const layers = after.layers.map((layer) => {
    const [old, name] = [nameIn(before, layer), nameIn(after, layer)];
    const copy = layer.name.startsWith(old) ? /^( \d+)?$/.exec(layer.name.slice(old.length)) : null;
    return copy && old !== name ? { ...layer, name: name + copy[0] } : layer;
  });
  return layers.every((layer, at) => layer === after.layers[at]) ? after : { ...after, layers };
}

/** To start a sentence with. */
export function listedNames(layers: readonly Layer[]): string {
  return `The layer${layers.length > 1 ? 's' : ''} ${layers.map(({ name }) => `"${name}"`).join(' and ')}`;
}

/** The node's label or else its id, as one short line. */
export function nodeLabel(graph: Graph, node: number, rule?: LabelRule): string {
  return labelAt(nodeNamesOf(graph, rule), node);
}

export function namedNode(
  graph: Graph,
  rule: LabelRule | undefined,
  node: number,
): { node: number; id: string; label: string } {
  return { node, id: idAt(graph.ids, node), label: nodeLabel(graph, node, rule) };
}
