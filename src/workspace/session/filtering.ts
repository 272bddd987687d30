import type { Filter } from '../../core/analysis/filter';
import type { GraphDocument } from '../../core/document/document';
import type { Graph } from '../../core/graph/graph';
import { sameItems, sourcesOfVisibleGraph, type VisibleGraph } from '../../engine/visible-graph';
import type { Job, Jobs } from '../jobs/jobs';
import { inBackground, type Notifier } from '../notifier';
import type { History } from './history';

interface Derived {
  /** All of the document that it depends on. */
  sources: unknown[];
  shown: VisibleGraph;
}

function unticked(filters: readonly Filter[]): Filter[] {
  return filters.map((filter) => ({ ...filter, enabled: false }));
}

/** Keeps the visible graph in step with the document's graph and filters. The newest document wins. */
export class Filtering {
  private applied: Derived & { filters: readonly Filter[] };
  private unfiltered: Derived;
  private catchingUp?: { sources: unknown[]; done: Promise<void> };

  /** `whole` is that of the history's first document, which opening has already worked out. */
  constructor(
    whole: VisibleGraph,
    private readonly history: History,
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
    private readonly onChange: () => void,
  ) {
    this.unfiltered = { sources: sourcesOfVisibleGraph(history.document.graph, []), shown: whole };
    this.applied = { ...this.unfiltered, filters: [] };
  }

  get shown(): VisibleGraph {
    return this.applied.shown;
  }

  /** With no filter. */
  get whole(): VisibleGraph {
    return this.unfiltered.shown;
  }

  get busy(): boolean {
    return this.catchingUp !== undefined;
  }

  async settled(): Promise<VisibleGraph> {
    while (this.catchingUp) await this.catchingUp.done;
    return this.shown;
  }

  /** What these filters leave, which are a layer's own and need not be the document's any more. */
  async under(graph: Graph, filters: readonly Filter[], job?: Job): Promise<VisibleGraph> {
    const sources = sourcesOfVisibleGraph(graph, filters);
    if (this.catchingUp && sameItems(sources, this.catchingUp.sources)) await this.catchingUp.done;
    return this.known(sources) ?? this.jobs.viewQueue.run('visibleGraph', { graph, filters }, job);
  }

  follow({ graph, filters }: GraphDocument): void {
    const sources = sourcesOfVisibleGraph(graph, filters);
    if (this.catchingUp && sameItems(sources, this.catchingUp.sources)) return;
    if (this.catchingUp) this.jobs.discard('filter');
    const shown = this.known(sources);
    this.catchingUp = shown ? undefined : { sources, done: this.derive(graph, filters, sources) };
    if (shown) this.applied = { sources, shown, filters };
  }

  private known(sources: unknown[]): VisibleGraph | undefined {
    return [this.applied, this.unfiltered].find((derived) => sameItems(derived.sources, sources))?.shown;
  }

  private async derive(graph: Graph, filters: readonly Filter[], sources: unknown[]): Promise<void> {
    const wholeSources = sourcesOfVisibleGraph(graph, []);
    let discarded = false;
    const deriving = this.jobs.track('filter', 'Filtering', async (job) => {
      const run = (list: readonly Filter[]): Promise<VisibleGraph> =>
        this.jobs.viewQueue.run('visibleGraph', { graph, filters: list }, job);
      try {
        const whole = this.known(wholeSources) ?? (await run([]));
        return { whole, shown: sameItems(sources, wholeSources) ? whole : await run(filters) };
      } finally {
        discarded = job.control.order === 'discard';
      }
    });
    inBackground(this.notifier, deriving);
    const derived = await deriving.catch(() => undefined);
    if (this.catchingUp?.sources !== sources) return;
    this.catchingUp = undefined;
    if (derived) {
      this.unfiltered = { sources: wholeSources, shown: derived.whole };
      this.applied = { sources, shown: derived.shown, filters };
      this.onChange();
    } else if (!discarded) {
      this.giveUp();
    }
  }

  /** After a stop or a failure the document goes back to the filters on show, so that an export shows the same. */
  private giveUp(): void {
    const { document } = this.history;
    // With no filter on, it was an edit of the graph that could not be followed.
    if (!document.filters.some(({ enabled }) => enabled)) return this.history.move(-1);
    const { filters: before, sources } = this.applied;
    const restored = [...before, ...unticked(document.filters.slice(before.length))];
    const matches = sameItems(sourcesOfVisibleGraph(document.graph, restored), sources);
    this.history.commit('Stop filtering', { ...document, filters: matches ? restored : unticked(document.filters) });
  }
}
