import type { GraphDocument, Layer } from '../../core/document/document';
import type { Positions } from '../../core/graph/graph';
import type { Scores } from '../../core/metrics/scores';
import type { VisibleGraph } from '../../engine/visible-graph';
import type { Job, Jobs } from '../jobs/jobs';
import { inBackground, type Notifier } from '../notifier';

/** Scoring waits this long for quiet, so that it does not start between two moves of a slider, or before they are drawn. */
const QUIET_MS = { whole: 200, filtered: 600 };

/** Scores the layers in idle time. Scores belong to positions, so undo and redo bring theirs along. */
export class ScoreKeeper {
  /** `undefined` marks positions whose scoring failed or was stopped, which are not tried again. */
  private readonly known = new WeakMap<VisibleGraph, WeakMap<Positions, Scores | undefined>>();
  private running?: { job: Job; shown: VisibleGraph; positions: Positions };
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly jobs: Jobs,
    private readonly notifier: Notifier,
    private readonly onChange: () => void,
  ) {}

  of(shown: VisibleGraph): WeakMap<Positions, Scores | undefined> {
    const scores = this.known.get(shown) ?? new WeakMap();
    this.known.set(shown, scores);
    return scores;
  }

  /** The active layer comes first, and then the parent that it is compared with. */
  follow({ layers, activeLayerId }: GraphDocument, shown: VisibleGraph): void {
    clearTimeout(this.timer);
    const { running } = this;
    if (running) {
      if (running.shown !== shown || !layers.some(({ positions }) => positions === running.positions)) this.rest();
      return;
    }
    const active = layers.find(({ id }) => id === activeLayerId);
    const byUrgency = [active, layers.find(({ id }) => id === active?.parentId), ...layers];
    const next = byUrgency.find((layer) => layer && !this.of(shown).has(layer.positions));
    const wait = shown.visibility ? QUIET_MS.filtered : QUIET_MS.whole;
    if (next) this.timer = setTimeout(() => inBackground(this.notifier, this.score(next, shown)), wait);
  }

  /** Leaves the cores to more urgent work. */
  rest(): void {
    clearTimeout(this.timer);
    this.running?.job.give('discard');
  }

  private score({ name, positions }: Layer, shown: VisibleGraph): Promise<void> {
    return this.jobs.track('scores', `Scoring ${name}`, async (job) => {
      this.running = { job, shown, positions };
      let scores: Scores | undefined;
      try {
        scores = await this.jobs.alone('score', { shown, positions }, job);
      } finally {
        if (scores || job.control.order !== 'discard') this.of(shown).set(positions, scores);
        this.running = undefined;
        this.onChange();
      }
    });
  }
}
