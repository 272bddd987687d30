// A layer's life as edits of the document: it is queued with its recipe, and later given its result.
import type { GraphDocument, Layer, LayerInputs, LayerStatus } from '../core/document/document';
import { InputError } from '../core/errors';
import type { Positions } from '../core/graph/graph';
import { nodesNamedBy, PASSES, settlePass, type PassChoice } from '../core/passes/pass-table';
import { readsPositions } from '../core/passes/run-chosen-pass';
import { sharedCopy } from '../core/shared-array';
import { checkNodes, layerOf, parentOf, withLayer, withLayerChanged } from './edits';
import { layerName } from './names';

/** `filters` are by default the document's. `weighted` and `forces` count where the parent has none to hand on. */
export interface QueueOptions extends Partial<Omit<LayerInputs, 'pinned'>> {
  /** The layer that it starts from. By default, the active one. */
  parentId?: number;
  /** What it shows until its pass has run. By default, the positions of the layer that it starts from. */
  positions?: Positions;
}

/** What a pass has to show for itself. */
export type LayerResult = Pick<Layer, 'positions'> & Partial<Pick<Layer, 'origin' | 'forces' | 'radius'>>;

/** Adds a layer that waits for this pass, under the present filters and pins, and shows it. */
export function withPassQueued(document: GraphDocument, pass: PassChoice, options: QueueOptions = {}): GraphDocument {
  const from = (): Layer => layerOf(document, options.parentId ?? document.activeLayerId);
  const parent = PASSES[pass.kind].role === 'layout' ? undefined : from();
  const { positions = from().positions } = options;
  const recipe = recipeFor(document, pass, parent, positions, options);
  return withLayer(document, { ...recipe, parentId: parent?.id ?? null, positions, status: 'waiting' });
}

/** Makes a layer wait again, for its own pass or another, under the present filters and pins, and shows it. */
export function withRerunQueued(
  document: GraphDocument,
  id: number,
  pass = passOf(layerOf(document, id)),
  positions = layerOf(document, id).positions,
): GraphDocument {
  const layer = layerOf(document, id);
  // A start that is the recipe's own stays. One that was taken only for the pins' sake is taken anew.
  const kept = readsPositions(pass, false) ? { ...layer.inputs, filters: undefined } : {};
  const recipe = recipeFor(document, pass, parentOf(document, layer), positions, kept);
  const [old, renewed] = [layer, recipe].map(({ origin }) =>
    layerName(origin, document.graph, document.appearance.nodes.label),
  );
  const name = layer.name === old ? renewed : layer.name;
  const changed = withLayerChanged(document, id, {
    ...recipe,
    name,
    positions,
    forces: undefined,
    radius: undefined,
    status: 'waiting',
  });
  return { ...changed, activeLayerId: id };
}

export function withResult(
  document: GraphDocument,
  id: number,
  result: LayerResult,
  status: Exclude<LayerStatus, 'waiting'>,
): GraphDocument {
  const layer = layerOf(document, id);
  const { positions, forces, radius, origin = layer.origin } = result;
  const inputs = inputsOf(document, layer);
  return withLayerChanged(document, id, { origin, inputs, positions, forces, radius, status, scores: undefined });
}

/** With the forces of the parent, which may itself have been waiting when this layer was queued. */
export function inputsOf(document: GraphDocument, layer: Layer): LayerInputs {
  return { ...layer.inputs, forces: parentOf(document, layer)?.forces ?? layer.inputs.forces };
}

export function passOf({ origin }: Layer): PassChoice {
  if (origin.kind !== 'file') return origin;
  throw new InputError('These positions came from the file, so there is nothing to re-run.');
}

export function isWaiting(layer: Layer): boolean {
  return layer.status === 'waiting';
}

/** The layer whose pass must run first for this one to have its result: itself, or the furthest that it waits behind. */
export function firstInLine(document: GraphDocument, layer: Layer): Layer {
  const parent = parentOf(document, layer);
  return parent && isWaiting(parent) ? firstInLine(document, parent) : layer;
}

function recipeFor(
  document: GraphDocument,
  pass: PassChoice,
  parent: Layer | undefined,
  positions: Positions,
  given: QueueOptions,
): { origin: PassChoice; inputs: LayerInputs } {
  const origin = settlePass(pass);
  checkNodes(document, nodesNamedBy(origin));
  const pinned = document.pinned.length > 0 ? sharedCopy(Uint32Array, document.pinned) : undefined;
  const start = !parent && readsPositions(origin, Boolean(pinned)) ? (given.start ?? positions) : undefined;
  const { role, movesHidden } = PASSES[origin.kind];
  const inputs: LayerInputs = {
    weighted: 'weighted' in origin ? origin.weighted === true : Boolean(given.weighted || parent?.inputs.weighted),
    forces: role === 'layout' ? undefined : (parent?.forces ?? given.forces),
    filters: movesHidden ? [] : (given.filters ?? document.filters).filter(({ enabled }) => enabled),
    pinned,
    start,
    keepsPlaced: start && given.keepsPlaced,
  };
  return { origin, inputs };
}
