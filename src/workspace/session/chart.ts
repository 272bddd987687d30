import type { Positions } from '../../core/graph/graph';
import type { VisibleGraph } from '../../engine/visible-graph';
import type { WorkerQueue } from '../jobs/worker-queue';
import type { Notifier } from '../notifier';
import type { ConvergencePoint } from '../protocol';
import { revisionOf } from './revision';

/** Frames wait to be measured up to this size. Past it the oldest are passed over, and the chart has fewer points. */
const BACKLOG_BYTES = 16 * 2 ** 20;

/** Stress and NP1 along one run, measured beside it so that the run never waits. */
export class Chart {
  points: ConvergencePoint[] = [];
  private readonly backlog: { positions: Positions; fraction: number }[] = [];
  private measuring = false;

  constructor(
    readonly layerId: number,
    /** Of the graph's nodes. A graph that is made from this one has layers of the same ids. */
    readonly numbering: number,
    private readonly shown: VisibleGraph,
    private readonly queue: WorkerQueue,
    private readonly notifier: Notifier,
  ) {}

  add(positions: Positions, fraction: number): void {
    this.backlog.push({ positions, fraction });
    while (this.backlog.length > 1 && this.backlog.length * positions.byteLength > BACKLOG_BYTES) this.backlog.shift();
    // The chart is an extra: without it the run and its scores are as good.
    if (!this.measuring) this.measure().catch(() => this.abandon());
  }

  abandon(): void {
    this.backlog.length = 0;
  }

  private async measure(): Promise<void> {
    this.measuring = true;
    for (let frame; (frame = this.backlog.shift());) {
      const { fraction, positions } = frame;
      const { stress, np1 } = await this.queue.run('probe', {
        shown: this.shown,
        graphKey: revisionOf(this.shown),
        positions,
      });
      const earlier = this.points.filter((point) => point.fraction < fraction);
      this.points = [...earlier, { fraction, stress: stress.value, np1: np1.value }];
      this.notifier.changed();
    }
    this.measuring = false;
  }
}
