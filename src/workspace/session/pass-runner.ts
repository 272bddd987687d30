import type { GraphDocument, Layer, LayerOrigin } from '../../core/document/document';
import { sameTopology, type Graph, type Positions } from '../../core/graph/graph';
import type { BackendChoice, Forces } from '../../core/layout/options';
import { PASSES } from '../../core/passes/pass-table';
import { parentOf, withLayerChanged, withoutLayer } from '../../engine/edits';
import { firstInLine, isWaiting, passOf, withResult, type LayerResult } from '../../engine/recipes';
import type { Job, Jobs } from '../jobs/jobs';
import { inBackground, type Notifier } from '../notifier';
import type { WorkspaceState } from '../protocol';
import { noteGarbage } from '../threads/garbage';
import { Chart } from './chart';
import { numberingOf } from './numberings';
import type { Filtering } from './filtering';
import type { History, Step } from './history';

const ONLY_A_SKETCH = 'The layout ended before its first step, so this picture is only a sketch. Re-run the layer.';

/** What belongs to this window's request for a pass, and not to the layer. */
export interface PassRequest {
  backend?: BackendChoice;
  /** What a pass that reaches nothing goes back to: the layer as it was, or none. */
  before?: Layer | null;
  step?: Step;
}

interface RunningPass {
  readonly layer: Layer;
  /** The graph that it began on. Its positions fit no other. */
  readonly graph: Graph;
  readonly job: Job;
  forces?: Forces;
  reached?: Positions;
}

function isUrgent(layer: Layer): boolean {
  return PASSES[passOf(layer).kind].urgent === true;
}

/**
 * Runs the passes that the document is waiting for, one at a time. Each queuing gives a layer a new origin, so an undo,
 * a deletion or a newer request ends a run just by taking that origin out of the document, and a redo restarts it.
 * An edit of the nodes or edges restarts it too.
 */
export class PassRunner {
  readonly requests = new WeakMap<LayerOrigin, PassRequest>();
  compute: WorkspaceState['compute'] = null;
  chart?: Chart;
  private run?: RunningPass;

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

  /** The layer as it looks now: with its newest frame, or that of the parent that it waits behind. */
  present(layer: Layer): Layer {
    if (!isWaiting(layer)) return layer;
    const { run } = this;
    if (run?.layer.origin === layer.origin && sameTopology(run.graph, this.history.document.graph))
      return { ...layer, forces: run.forces, positions: run.reached ?? layer.positions };
    const parent = parentOf(this.history.document, layer);
    return parent && isWaiting(parent) ? { ...layer, positions: this.present(parent).positions } : layer;
  }

  /** The present positions. Taking them lets the running pass make its next frame. */
  takePositions(layer: Layer): Positions {
    if (isWaiting(layer)) this.run?.job.control.wantFrame();
    return this.present(layer).positions;
  }

  follow(document: GraphDocument): void {
    const waiting = document.layers.filter(isWaiting);
    const urgent = waiting.find(isUrgent);
    const { run } = this;
    if (!run) {
      const next = urgent ?? waiting[0];
      if (next) inBackground(this.notifier, this.start(firstInLine(document, next)));
    } else if (!waiting.some(({ origin }) => origin === run.layer.origin) || !sameTopology(run.graph, document.graph)) {
      run.job.give('discard');
    } else if (urgent && !isUrgent(run.layer)) {
      // A pass that the urgent one does not build on goes on waiting, and starts again afterwards.
      if (firstInLine(document, urgent).id !== run.layer.id) run.job.give('discard');
      else if (run.reached) run.job.give('stop');
    }
  }

  private start(layer: Layer): Promise<void> {
    const { role } = PASSES[passOf(layer).kind];
    return this.jobs.track(role === 'search' ? 'tune' : 'layout', layer.name, async (job) => {
      const run: RunningPass = { layer, graph: this.history.document.graph, job };
      this.run = run;
      let result: LayerResult | undefined;
      try {
        result = await this.execute(run, role !== 'search' && !isUrgent(layer));
      } finally {
        if (result || job.control.order !== 'discard') this.conclude(run, result);
        this.run = undefined;
        this.onChange();
      }
    });
  }

  private async execute(run: RunningPass, charted: boolean): Promise<LayerResult> {
    const { layer, job } = run;
    const { document } = this.history;
    const shown = await this.filtering.under(document.graph, layer.inputs.filters, job);
    const chart = charted
      ? new Chart(layer.id, numberingOf(document.graph), shown, this.jobs.chartQueue, this.notifier)
      : undefined;
    this.chart?.abandon();
    this.chart = chart;
    job.control.wantFrame();
    job.onPassReport = (report) => {
      if (report.kind === 'begun') return void (run.forces = report.forces);
      const { positions, fraction, milestone } = report;
      const first = !run.reached;
      run.reached = positions;
      if (milestone) chart?.add(positions, fraction);
      // An urgent pass may have been waiting for something to build on.
      if (first) this.onChange();
      noteGarbage(positions.byteLength);
    };
    const backend = this.requests.get(layer.origin)?.backend ?? 'auto';
    const { result, compute } = await this.jobs.runPass(
      { document, layerId: layer.id, shown, compute: { backend }, charted },
      job,
    );
    chart?.add(result.positions, 1);
    this.compute = { backend: compute.backend, threads: compute.threads, seconds: compute.seconds };
    return result;
  }

  /** A run that was stopped, or failed on the way, keeps what it reached. */
  private conclude({ layer, graph, forces, reached }: RunningPass, result?: LayerResult): void {
    const { before, step } = this.requests.get(layer.origin) ?? {};
    const settle = (document: GraphDocument): GraphDocument => {
      const own = document.layers.find((candidate) => candidate.origin === layer.origin && isWaiting(candidate));
      if (!own || !sameTopology(graph, document.graph)) return document;
      if (result) return withResult(document, own.id, result, 'done');
      if (!reached && before) return withLayerChanged(document, own.id, { ...before, parentId: own.parentId });
      if (!reached && before === null && document.layers.length > 1) return withoutLayer(document, own.id);
      return withResult(document, own.id, { forces, positions: reached ?? own.positions }, 'stopped');
    };
    this.requests.delete(layer.origin);
    this.history.rewrite(settle);
    if (result || reached) return;
    if (step) this.history.retract(step);
    else if (before === undefined && layer.parentId === null)
      this.notifier.notify({ level: 'info', text: ONLY_A_SKETCH });
  }
}
