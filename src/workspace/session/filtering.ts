import type { GraphDocument } from '../../core/document/document';
import { Cancelled } from '../../core/errors';
import { findColumn } from '../../core/graph/columns';
import type { VisibleGraph } from '../../engine/visible-graph';
import type { Jobs } from '../jobs/jobs';
import { Latest } from '../latest';
import { inBackground, type Notifier } from '../notifier';

/** Keeps what is on show in step with the document's filters. The newest filters win. */
export class Filtering {
  shown: VisibleGraph;
  private wanted?: Promise<VisibleGraph>;
  private catchingUp?: Promise<void>;
  private readonly latest = new Latest<Promise<VisibleGraph> | undefined>();

  constructor(
    readonly whole: VisibleGraph,
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
    private readonly onChange: () => void,
  ) {
    this.shown = whole;
  }

  get busy(): boolean {
    return this.catchingUp !== undefined;
  }

  async settled(): Promise<VisibleGraph> {
    while (this.catchingUp) await this.catchingUp;
    return this.shown;
  }

  follow({ graph, filters }: GraphDocument): void {
    const enabled = filters.filter((filter) => filter.enabled);
    const columns = enabled.map((filter) => {
      if (!('column' in filter)) return undefined;
      return findColumn(filter.subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, filter.column);
    });
    const wanted = this.latest.get([...enabled, ...columns], () => {
      this.jobs.discard('filter');
      if (!enabled.length) return undefined;
      const applying = this.jobs.track('filter', 'Filtering', (job) => {
        return this.jobs.viewQueue.run('filter', { graph, filters: enabled }, job);
      });
      inBackground(this.notifier, applying);
      return applying.catch((error: unknown) => (error instanceof Cancelled ? this.shown : this.whole));
    });
    if (wanted === this.wanted) return;
    this.wanted = wanted;
    this.catchingUp = wanted?.then((shown) => this.arrive(wanted, shown));
    if (!wanted) this.shown = this.whole;
  }

  private arrive(wanted: Promise<VisibleGraph>, shown: VisibleGraph): void {
    if (wanted !== this.wanted) return;
    this.shown = shown;
    this.catchingUp = undefined;
    this.onChange();
  }
}
