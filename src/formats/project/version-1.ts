// Version 1 stored neither a layer's inputs and status nor a column's origin. This recovers what the rest implies.
import * as v from 'valibot';
import type { GraphDocument, Layer, LayerInputs } from '../../core/document/document';
import { forcesOfLayer } from '../../core/document/layer-forces';
import type { Column } from '../../core/graph/columns';
import type { Positions } from '../../core/graph/graph';
import { DEFAULT_FORCES } from '../../core/layout/options';
import { allFinite } from '../../core/passes/run-chosen-pass';
import { sharedCopy } from '../../core/shared-array';
import { reachesRoot } from './consistency';
import { documentSchema, LAYER_FIELDS } from './document-schema';

export const versionOneSchema = v.looseObject({
  ...documentSchema.entries,
  layers: v.array(v.looseObject(LAYER_FIELDS)),
});

type OldLayer = Omit<Layer, 'inputs' | 'status'>;
type OldDocument = Omit<GraphDocument, 'layers'> & { layers: OldLayer[] };

export function fromVersionOne(old: OldDocument): GraphDocument {
  const graph = { ...old.graph, nodeColumns: old.graph.nodeColumns.map(withOrigin) };
  const byId = new Map(old.layers.map((layer) => [layer.id, layer]));
  // Broken links are left for the checks that follow to report.
  const linked = byId.size === old.layers.length && old.layers.every((layer) => reachesRoot(layer, byId));
  const layers = old.layers.map((layer): Layer => {
    const inputs = linked ? inputsOf(layer, old) : { weighted: false, filters: [] };
    const forces = linked ? (forcesOfLayer(old.layers, layer.id) ?? inputs.forces) : undefined;
    return { ...layer, inputs, forces, status: 'done', ...repairOf(layer) };
  });
  return { ...old, graph, layers };
}

function inputsOf(layer: OldLayer, { layers, graph }: OldDocument): LayerInputs {
  const { origin, parentId, positions } = layer;
  const inputs = { weighted: isWeighted(layer, layers), filters: [] };
  if (origin.kind === 'file') return inputs;
  // Every refinement then used the paper's forces unless a layer above it named others.
  if (origin.kind !== 'layout') return { ...inputs, forces: forcesOfLayer(layers, parentId) ?? DEFAULT_FORCES };
  const around = origin.start === 'file' && graph.positions && wasLaidOutAround(graph.positions, positions);
  return around ? { ...inputs, start: graph.positions, keepsPlaced: true } : inputs;
}

function isWeighted({ origin, parentId }: OldLayer, layers: OldLayer[]): boolean {
  if (origin.kind === 'layout') return origin.weighted === true;
  const parent = layers.find(({ id }) => id === parentId);
  return parent !== undefined && isWeighted(parent, layers);
}

/** Whether the file places only some nodes, and the layer has most of those just there. A few may have been dragged. */
function wasLaidOutAround(given: Positions, positions: Positions): boolean {
  let placed = 0;
  let kept = 0;
  for (let at = 0; at < given.length; at += 2) {
    placed += Number(Number.isFinite(given[at] + given[at + 1]));
    kept += Number(given[at] === positions[at] && given[at + 1] === positions[at + 1]);
  }
  return 2 * placed < given.length && 2 * kept > placed;
}

/** A pass could overflow, and the project was then saved but never opened again. Such nodes go to the origin. */
function repairOf({ origin, positions }: OldLayer): Partial<Layer> {
  if (origin.kind === 'file' || allFinite(positions)) return {};
  const finite = positions.map((value) => (Number.isFinite(value) ? value : 0));
  return { status: 'stopped', positions: sharedCopy(Float32Array, finite), scores: undefined };
}

/** Only this name is ours alone. A column of any other could be the file's, until an analysis gives the same values. */
function withOrigin(column: Column): Column {
  const ours = column.type === 'number' && /^neighbours kept( \d+)?$/.test(column.name);
  return ours ? Object.assign({ origin: { analysis: 'preservation', parameters: {} } }, column) : column;
}
