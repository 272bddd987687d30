import type { Layer, LayerOrigin } from '../core/document/document';
import { findColumn } from '../core/graph/columns';
import { LABEL, type Graph } from '../core/graph/graph';
import { withDefaults } from '../core/parameters';
import { PASSES } from '../core/passes/pass-table';
import { labelAt } from '../core/scene/model/label-text';

export function layerName(origin: LayerOrigin, graph: Graph): string {
  if (origin.kind === 'file') return 'From the file';
  const { title, name, parameters } = PASSES[origin.kind];
  return name?.(withDefaults(parameters, origin), (node) => nodeLabel(graph, node)) ?? title;
}

/** To start a sentence with. */
export function listedNames(layers: readonly Layer[]): string {
  return `The layer${layers.length > 1 ? 's' : ''} ${layers.map(({ name }) => `"${name}"`).join(' and ')}`;
}

/** The node's label or else its id, as one short line. */
export function nodeLabel({ nodeColumns, ids }: Graph, node: number): string {
  return labelAt({ column: findColumn(nodeColumns, LABEL), ids }, node);
}
