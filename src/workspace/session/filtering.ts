import type { Filter } from '../../core/analysis/filter';
import type { GraphDocument } from '../../core/document/document';
import { adjacencyOf } from '../../core/graph/adjacency';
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

/**
 * Keeps the visible graph in step with the document's graph and filters. The newest document wins. While it catches
 * up, what it shows may be that of earlier filters, but it is always of the document's own nodes and edges.
 */
export class Filtering {
  private applied: Derived & { filters: readonly Filter[] };
  private unfiltered: Derived;
  /** By a graph's sources, so that each lives as long as some step of undo has its edges. */
  private readonly wholes = new WeakMap<Uint32Array, Derived>();
  private catchingUp?: { sources: unknown[]; done: Promise<void> };

  /** `whole` is that of the history's first document, which opening has already worked out. */
  constructor(
    whole: VisibleGraph,
    private readonly history: History,
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
    private readonly onChange: () => void,
  ) {
    this.unfiltered = this.adopt(history.document.graph, whole);
    this.applied = { ...this.unfiltered, filters: [] };
  }

  /** Takes the whole of a graph that is about to be committed from the thread that made it, to spare this one the work. */
  adopt(graph: Graph, whole: VisibleGraph): Derived {
    const derived = { sources: sourcesOfVisibleGraph(graph, []), shown: whole };
    this.wholes.set(graph.sources, derived);
    return derived;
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
    this.followTopology(graph);
    const sources = sourcesOfVisibleGraph(graph, filters);
    if (this.catchingUp && sameItems(sources, this.catchingUp.sources)) return;
    if (this.catchingUp) this.jobs.discard('filter');
    const shown = this.known(sources);
    this.catchingUp = shown ? undefined : { sources, done: this.derive(graph, filters, sources) };
    if (shown) this.applied = { sources, shown, filters };
  }

  private followTopology(graph: Graph): void {
    const sources = sourcesOfVisibleGraph(graph, []);
    if (sameItems(sources, this.unfiltered.sources)) return;
    const kept = this.wholes.get(graph.sources);
    this.unfiltered =
      kept && sameItems(kept.sources, sources) ? kept : this.adopt(graph, { adjacency: adjacencyOf(graph) });
    this.applied = { ...this.unfiltered, filters: [] };
  }

  private known(sources: unknown[]): VisibleGraph | undefined {
    return [this.applied, this.unfiltered].find((derived) => sameItems(derived.sources, sources))?.shown;
  }

  private async derive(graph: Graph, filters: readonly Filter[], sources: unknown[]): Promise<void> {
    let discarded = false;
    const deriving = this.jobs.track('filter', 'Filtering', async (job) => {
      try {
        return await this.jobs.viewQueue.run('visibleGraph', { graph, filters }, job);
      } finally {
        discarded = job.control.order === 'discard';
      }
    });
    inBackground(this.notifier, deriving);
    const shown = await deriving.catch(() => undefined);
    if (this.catchingUp?.sources !== sources) return;
    this.catchingUp = undefined;
    if (shown) {
      this.applied = { sources, shown, filters };
      this.onChange();
    } else if (!discarded) {
      this.giveUp();
    }
  }

  /** After a stop or a failure the document goes back to the filters on show, so that an export shows the same. */
  private giveUp(): void {
    const { document } = this.history;
    const { filters: before, sources } = this.applied;
    const restored = [...before, ...unticked(document.filters.slice(before.length))];
    const matches = sameItems(sourcesOfVisibleGraph(document.graph, restored), sources);
    this.history.commit('Stop filtering', { ...document, filters: matches ? restored : unticked(document.filters) });
  }
}
