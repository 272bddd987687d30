import type { LayerOrigin } from '../core/document/document';
import { findColumn } from '../core/graph/columns';
import { LABEL, type Graph } from '../core/graph/graph';
import { labelAt } from '../core/scene/model/label-text';

const NAMES: Record<LayerOrigin['kind'], string> = {
  file: 'From the file',
  layout: 't-FDP',
  even: 'Even out',
  clusters: 'Reveal clusters',
  custom: 'Custom',
  focus: 'Focus',
  'force-atlas-2': 'ForceAtlas2',
};

export function layerName(origin: LayerOrigin, graph: Graph): string {
  const name = NAMES[origin.kind];
  if (origin.kind === 'layout' && origin.method !== 'auto') return `${name} (${origin.method})`;
  if (origin.kind === 'layout' && (origin.emphasis ?? 'auto') !== 'auto') return `${name} (${origin.emphasis})`;
  if (origin.kind !== 'focus') return name;
  const first = nodeLabel(graph, origin.nodes[0]);
  return origin.nodes.length > 1 ? `${name}: ${first} and ${origin.nodes.length - 1} more` : `${name}: ${first}`;
}

/** The node's label or else its id, as one short line. */
export function nodeLabel({ nodeColumns, ids }: Graph, node: number): string {
  return labelAt({ column: findColumn(nodeColumns, LABEL), ids }, node);
}
