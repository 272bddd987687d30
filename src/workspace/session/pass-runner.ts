import type { GraphDocument, Layer, LayerOrigin } from '../../core/document/document';
import { forcesOfLayer } from '../../core/document/layer-forces';
import type { Positions } from '../../core/graph/graph';
import type { BackendChoice } from '../../core/layout/options';
import { withLayerChanged, withoutLayer } from '../../engine/edits';
import type { History, Step } from './history';
import type { VisibleGraph } from '../../engine/visible-graph';
import { noteGarbage } from '../threads/garbage';
import type { Job, Jobs } from '../jobs/jobs';
import { inBackground, type Notifier } from '../notifier';
import type { TuneGoal } from '../../core/passes/auto-tune-search';
import type { LayerRequest, LayerResult } from '../worker/run-layer';
import type { WorkspaceState } from '../protocol';
import { Chart } from './chart';
import type { Filtering } from './filtering';

const ONLY_A_SKETCH = 'The layout ended before its first step, so this picture is only a sketch. Re-run the layer.';

/** How to run a pass, beyond what its layer's origin says. */
export interface Plan {
  backend?: BackendChoice;
  tune?: TuneGoal;
  /** NaN for the nodes to lay out. The rest stay where this has them. */
  around?: Positions;
  /** What a pass that reaches nothing goes back to. Without it, its layer is removed. */
  before?: Layer;
  step?: Step;
}

interface Run {
  readonly layer: Layer;
  readonly job: Job;
  reached?: Positions;
}

/**
 * Runs the passes that the document is waiting for, one at a time. A layer waits while its origin has a plan, so an
 * undo, a deletion or a newer request ends a run just by taking that origin out of the document, and a redo restarts it.
 */
export class PassRunner {
  readonly plans = new WeakMap<LayerOrigin, Plan>();
  compute: WorkspaceState['compute'] = null;
  chart?: Chart;
  private run?: Run;

  constructor(
    private readonly history: History,
    private readonly filtering: Filtering,
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
    private readonly onChange: () => void,
  ) {}

  get busy(): boolean {
    return this.run !== undefined;
  }

  isWaiting(layer: Layer): boolean {
    return this.plans.has(layer.origin);
  }

  /** What the layer looks like now: its newest frame, or that of the parent that it waits behind. */
  positionsOf(layer: Layer): Positions {
    if (!this.isWaiting(layer)) return layer.positions;
    if (this.run?.layer.origin === layer.origin) return this.run.reached ?? layer.positions;
    const parent = this.parentOf(layer);
    return parent && this.isWaiting(parent) ? this.positionsOf(parent) : layer.positions;
  }

  /** Like `positionsOf`, and lets the running pass make its next frame. */
  takePositions(layer: Layer): Positions {
    if (this.isWaiting(layer)) this.run?.job.control.wantFrame();
    return this.positionsOf(layer);
  }

  follow({ layers }: GraphDocument): void {
    const waiting = layers.filter((layer) => this.isWaiting(layer));
    const focus = waiting.find(({ origin }) => origin.kind === 'focus');
    const { run } = this;
    if (!run) {
      const next = this.firstInLine(focus ?? waiting[0]);
      if (next) inBackground(this.notifier, this.start(next));
    } else if (!waiting.some(({ origin }) => origin === run.layer.origin)) {
      run.job.give('discard');
    } else if (focus && run.layer.origin.kind !== 'focus') {
      // A focus cannot wait. A pass that it does not build on keeps its plan, and starts again afterwards.
      if (this.firstInLine(focus)?.id !== run.layer.id) run.job.give('discard');
      else if (run.reached) run.job.give('stop');
    }
  }

  private parentOf({ parentId }: Layer): Layer | undefined {
    return this.history.document.layers.find(({ id }) => id === parentId);
  }

  private isWeighted(layer: Layer): boolean {
    if (layer.origin.kind === 'layout') return layer.origin.weighted;
    const parent = this.parentOf(layer);
    return parent !== undefined && this.isWeighted(parent);
  }

  private firstInLine(layer: Layer | undefined): Layer | undefined {
    const parent = layer && this.parentOf(layer);
    return parent && this.isWaiting(parent) ? this.firstInLine(parent) : layer;
  }

  private start(layer: Layer): Promise<void> {
    const plan = this.plans.get(layer.origin) as Plan;
    return this.jobs.track(plan.tune ? 'tune' : 'layout', layer.name, async (job) => {
      const run: Run = { layer, job };
      this.run = run;
      let result: LayerResult | undefined;
      try {
        result = await this.execute(run, plan);
      } finally {
        if (result || job.control.order !== 'discard') this.conclude(run, plan, result);
        this.run = undefined;
        this.onChange();
      }
    });
  }

  private async execute(run: Run, plan: Plan): Promise<LayerResult> {
    const { layer, job } = run;
    const request = this.requestFor(layer, plan, await this.filtering.settled());
    const chart = request.charted ? new Chart(layer.id, request.shown, this.jobs.chartQueue, this.notifier) : undefined;
    this.chart?.abandon();
    this.chart = chart;
    job.control.wantFrame();
    job.onFrame = ({ positions, fraction, milestone }) => {
      const first = !run.reached;
      run.reached = positions;
      if (milestone) chart?.add(positions, fraction);
      // A focus may have been waiting for something to build on.
      if (first) this.onChange();
      noteGarbage(positions.byteLength);
    };
    const result = await this.jobs.passQueue.run('pass', request, job);
    chart?.add(result.positions, 1);
    this.compute = result.compute;
    return result;
  }

  private requestFor(layer: Layer, { backend = 'auto', tune, around }: Plan, shown: VisibleGraph): LayerRequest {
    const { graph, pinned, layers } = this.history.document;
    const { origin, positions: own } = layer;
    const start = (this.parentOf(layer) ?? layer).positions;
    const charted = !tune && origin.kind !== 'focus';
    return {
      graph,
      shown,
      origin,
      start,
      own,
      pinned,
      around,
      weighted: this.isWeighted(layer),
      forces: forcesOfLayer(layers, layer.parentId),
      backend,
      charted,
      tune,
    };
  }

  /** A run that was stopped, or failed on the way, keeps what it reached. */
  private conclude({ layer, reached }: Run, { before, step }: Plan, result?: LayerResult): void {
    const positions = result?.positions ?? reached;
    const settle = (document: GraphDocument): GraphDocument => {
      if (!document.layers.some(({ origin }) => origin === layer.origin)) return document;
      if (positions)
        return withLayerChanged(document, layer.id, {
          positions,
          forces: result?.forces,
          origin: result?.origin ?? layer.origin,
        });
      if (before)
        return withLayerChanged(document, layer.id, {
          origin: before.origin,
          forces: before.forces,
          name: before.name,
        });
      return document.layers.length > 1 ? withoutLayer(document, layer.id) : document;
    };
    this.plans.delete(layer.origin);
    this.history.rewrite(settle);
    if (positions) return;
    if (step) this.history.retract(step);
    else if (!before && layer.parentId === null) this.notifier.notify({ level: 'info', text: ONLY_A_SKETCH });
  }
}
