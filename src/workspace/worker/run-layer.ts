import { runPass } from '../../compute/run-pass';
import { subgraphOf } from '../../core/analysis/subgraph';
import type { LayerOrigin } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Graph, Positions } from '../../core/graph/graph';
import { modelNotice, type BackendChoice, type Forces } from '../../core/layout/options';
import type { PassInput, PassMonitor, PassResult } from '../../core/layout/pass';
import { forcesFor } from '../../core/layout/perform';
import { springWeights } from '../../core/layout/weights';
import { createProbe } from '../../core/metrics/probe';
import { sharedArray, sharedCopy } from '../../core/shared-array';
import { shownIndexOf, shownPositions, type VisibleGraph } from '../../engine/visible-graph';
import type { JobMonitor } from './job-monitor';
import { autoTune, type TuneGoal, type Tuning } from '../../core/passes/auto-tune-search';

/** Positions and nodes are those of the whole graph. */
export interface LayerRequest {
  graph: Graph;
  shown: VisibleGraph;
  origin: LayerOrigin;
  /** The parent's positions. */
  start: Positions;
  /** The layer's own, which is where its pinned nodes stay. */
  own: Positions;
  pinned: readonly number[];
  /** NaN for the nodes to lay out. The rest stay where this has them. */
  around?: Positions;
  /** Whether the layout that this layer stems from was. */
  weighted: boolean;
  /** The parent's. */
  forces?: Forces;
  backend: BackendChoice;
  charted: boolean;
  tune?: TuneGoal;
}

export interface LayerResult {
  positions: Positions;
  forces?: Forces;
  /** Where a search settled the parameters. */
  origin?: LayerOrigin;
  compute: Pick<PassResult, 'backend' | 'threads' | 'seconds'>;
}

type Input = PassInput & { positions: Positions };
/** ForceAtlas2 has no forces of ours. */
type Outcome = Omit<PassResult, 'forces'> & { forces?: Forces };

/** Runs a layer's pass on what the filters leave. Hidden nodes stay where they were. */
export async function runLayer(request: LayerRequest, monitor: JobMonitor): Promise<LayerResult> {
  const input = inputOf(request);
  if (request.tune) return runTuning(request, input, request.tune, monitor);
  if (request.charted) monitor.markMilestones();
  // The sliders show this warning themselves, and would raise it again at every move.
  const known = request.origin.kind === 'custom' && modelNotice(request.origin);
  const result = await runOrigin(request, input, {
    progress: monitor.progress,
    notice: (text) => (text === known ? undefined : monitor.notice(text)),
    frame: (read, coarse) => monitor.frame(() => amongHidden(read(), request), coarse),
  });
  return resultOf(result, request);
}

async function runTuning(
  request: LayerRequest,
  input: Input,
  goal: TuneGoal,
  monitor: JobMonitor,
): Promise<LayerResult> {
  const forces = forcesFor(input, { kind: 'even' });
  const tuning: Tuning = {
    start: input.positions,
    forces,
    probe: createProbe(input.adjacency),
    run: (pass, watch) => runPass({ ...input, forces }, pass, { backend: request.backend }, watch),
    show: (positions) => monitor.show(amongHidden(positions, request)),
    monitor,
  };
  const { pass, result } = await autoTune(tuning, goal);
  return { ...resultOf(result, request), origin: pass };
}

function resultOf({ positions, forces, backend, threads, seconds }: Outcome, request: LayerRequest): LayerResult {
  return { positions: amongHidden(positions, request), forces, compute: { backend, threads, seconds } };
}

async function runOrigin(
  { origin, shown, backend }: LayerRequest,
  input: Input,
  monitor: PassMonitor,
): Promise<Outcome> {
  if (origin.kind === 'file') throw new InputError('Positions from a file cannot be run.');
  if (origin.kind === 'force-atlas-2') {
    return (await import('../../core/passes/force-atlas-steps')).runForceAtlas2(input, origin.iterations, monitor);
  }
  if (origin.kind !== 'focus') return runPass(input, origin, { backend }, monitor);
  const nodes = origin.nodes.map((node) => shownIndexOf(shown, node)).filter((node) => node >= 0);
  if (!nodes.length) throw new InputError('The filters hide the nodes to focus on.');
  return runPass(input, { ...origin, nodes }, { backend }, monitor);
}

function inputOf(request: LayerRequest): Input {
  const { graph, shown, weighted, forces } = request;
  const { adjacency, visibility } = shown;
  const weights = weighted
    ? springWeights(visibility ? subgraphOf(graph, visibility).graph : graph, adjacency)
    : undefined;
  return { adjacency, weights, forces, ...placesOf(request) };
}

function placesOf({ shown, start, own, pinned: pins, around }: LayerRequest): Pick<Input, 'positions' | 'pinned'> {
  const from = shownPositions(shown, around ?? start);
  if (!around && !pins.length) return { positions: from };
  const positions = sharedCopy(Float32Array, from);
  const pinned = sharedArray(Uint8Array, shown.adjacency.nodeCount);
  if (around) pinned.forEach((_, at) => (pinned[at] = Number(Number.isFinite(from[2 * at] + from[2 * at + 1]))));
  for (const node of pins) {
    const at = shownIndexOf(shown, node);
    if (at < 0) continue;
    pinned[at] = 1;
    positions.set(own.subarray(2 * node, 2 * node + 2), 2 * at);
  }
  return { positions, pinned };
}

function amongHidden(positions: Positions, { shown: { nodes }, start }: LayerRequest): Positions {
  if (!nodes) return positions;
  const all = sharedCopy(Float32Array, start);
  for (let at = 0; at < nodes.length; at++) {
    all[2 * nodes[at]] = positions[2 * at];
    all[2 * nodes[at] + 1] = positions[2 * at + 1];
  }
  return all;
}
