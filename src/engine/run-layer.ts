import { runPass } from '../compute/run-pass';
import type { GraphDocument, Layer } from '../core/document/document';
import { InputError } from '../core/errors';
import type { Positions } from '../core/graph/graph';
import { isKnown } from '../core/layout/given-positions';
import type { ComputeOptions, Forces } from '../core/layout/options';
import type { PassInput, PassResult } from '../core/layout/pass';
import { springWeights } from '../core/layout/weights';
import type { PassWatcher, Solver } from '../core/passes/pass-descriptor';
import { mapNodes, type PassChoice } from '../core/passes/pass-table';
import { forcesOfPass, runChosenPass } from '../core/passes/run-chosen-pass';
import { sharedArray, sharedCopy } from '../core/shared-array';
import { activeLayerOf, layerOf, parentOf } from './edits';
import { nodeSourceOf } from './node-source';
import { firstInLine, inputsOf, isWaiting, passOf, withResult, type LayerResult } from './recipes';
import {
  shownGraph,
  shownIndexOf,
  shownPositions,
  visibleGraphOf,
  withShownMoved,
  type VisibleGraph,
} from './visible-graph';

export interface LayerRequest {
  document: GraphDocument;
  layerId: number;
  /** What the layer's own filters leave, if the caller has that at hand. */
  shown?: VisibleGraph;
  compute: ComputeOptions;
}

export interface LayerWatcher extends PassWatcher {
  /** Hears, before the pass starts, what the layer's forces will be, so that a stop can leave it with them. */
  begin?(forces: Forces | undefined): void;
}

export interface LayerRun {
  result: LayerResult;
  compute: Omit<PassResult, 'positions' | 'forces'>;
}

/** Carries out a layer's recipe. Positions, in frames too, are those of the whole graph; hidden nodes stay put. */
export async function runLayer(request: LayerRequest, watcher: LayerWatcher): Promise<LayerRun> {
  const { document, layerId } = request;
  const layer = layerOf(document, layerId);
  const parent = parentOf(document, layer);
  const { filters } = layer.inputs;
  const fits = request.shown && (filters.length > 0 || !request.shown.visibility);
  const shown = (fits && request.shown) || visibleGraphOf(document.graph, filters);
  const inputs = inputsOf(document, layer);
  const input: PassInput = {
    adjacency: shown.adjacency,
    weights: inputs.weighted ? springWeights(shownGraph(shown, document.graph), shown.adjacency) : undefined,
    forces: inputs.forces,
    ...placesOf(layer, parent?.positions ?? inputs.start ?? layer.positions, shown),
  };
  const pass = mapNodes(passOf(layer), (nodes, label) => shownNodes(shown, nodes, label));
  const whole = (positions: Positions): Positions => withShownMoved(shown, (parent ?? layer).positions, positions);
  const monitor: PassWatcher = {
    ...watcher,
    frame: watcher.frame && ((read, coarse) => watcher.frame?.(() => whole(read()), coarse)),
    show: watcher.show && ((positions) => watcher.show?.(whole(positions))),
  };
  const solve: Solver = (given, step, stepMonitor) => runPass(given, step, request.compute, stepMonitor);
  const expected = (): Forces | undefined => forcesOfPass(pass, input);

  watcher.begin?.(expected());
  const nodes = nodeSourceOf(document, shown, whole);
  const output = await runChosenPass(pass, { input, nodes, monitor, solve });
  const { positions, forces = expected(), settled, radius, ...compute } = output;
  return {
    result: { positions: whole(positions), forces, radius, origin: settled as PassChoice | undefined },
    compute,
  };
}

/** Runs the passes that the active layer waits for, as the app does when it opens a project that was saved too early. */
export async function finishActiveLayer(
  document: GraphDocument,
  compute: ComputeOptions,
  watcher: LayerWatcher,
): Promise<GraphDocument> {
  while (document.activeLayerId !== null && isWaiting(activeLayerOf(document))) {
    const { id, name } = firstInLine(document, activeLayerOf(document));
    watcher.notice(`The layer "${name}" is run to its end first.`);
    const { result } = await runLayer({ document, layerId: id, compute }, watcher);
    document = withResult(document, id, result, 'done');
  }
  return document;
}

function shownNodes(shown: VisibleGraph, nodes: number[], label: string): number[] {
  const left = nodes.map((node) => shownIndexOf(shown, node)).filter((node) => node >= 0);
  if (left.length > 0) return left;
  throw new InputError(`The filters hide the ${label.toLowerCase()}.`);
}

function placesOf(layer: Layer, start: Positions, shown: VisibleGraph): Pick<PassInput, 'positions' | 'pinned'> {
  const { pinned: pins = [], keepsPlaced } = layer.inputs;
  const from = shownPositions(shown, start);
  if (!keepsPlaced && pins.length === 0) return { positions: from };
  const positions = sharedCopy(Float32Array, from);
  const pinned = sharedArray(Uint8Array, shown.adjacency.nodeCount);
  if (keepsPlaced) pinned.forEach((_, at) => (pinned[at] = Number(isKnown(from, at))));
  for (const node of pins) {
    const at = shownIndexOf(shown, node);
    if (at < 0) continue;
    pinned[at] = 1;
    positions.set(layer.positions.subarray(2 * node, 2 * node + 2), 2 * at);
  }
  return { positions, pinned };
}
