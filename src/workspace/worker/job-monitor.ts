import { Cancelled } from '../../core/errors';
import type { Positions } from '../../core/graph/graph';
import { allFinite } from '../../core/passes/run-chosen-pass';
import type { LayerWatcher } from '../../engine/run-layer';
import type { Control } from '../threads/control';
import { noteGarbage } from '../threads/garbage';
import type { JobReport } from '../threads/messages';

/** Each report has the window drawn again, which is costly without a GPU, so they thin out as a job goes on. */
const PROGRESS_GAP_MS = { first: 150, growth: 1.6, longest: 1500 };
const FRAME_EVERY_MS = 30;
/** Making frames may take this share of a pass's time. */
const FRAME_TIME_SHARE = 0.03;
const MILESTONE_STEP = 0.04;
/** Larger frames keep to their share of the time even for the chart. */
const SLIGHT_BYTES = 2 ** 20;
/** How long a stopped pass may go on to end its iteration, so that nothing it reached is lost. */
const LAST_FRAME_WAIT_MS = 500;

/** The worker's side of a job: it reports, waits while paused, and throws `Cancelled` when told to end. */
export class JobMonitor implements LayerWatcher {
  private fraction = 0;
  private progressGap = PROGRESS_GAP_MS.first;
  private nextProgressAt = performance.now() + PROGRESS_GAP_MS.first;
  private nextFrameAt = 0;
  private nextMilestone = Infinity;
  private framesAreSlight = true;
  private iterating = false;
  private stopAt?: number;
  private pausedMs = 0;

  constructor(
    private readonly control: Control,
    private readonly post: (report: JobReport) => void,
  ) {}

  /** Milliseconds on a clock that stands still during a pause. */
  readonly now = (): number => performance.now() - this.pausedMs;

  readonly progress = (phase: string, fraction: number): void => {
    this.fraction = fraction;
    if (this.now() >= this.nextProgressAt) {
      this.post({ kind: 'progress', phase, fraction });
      this.progressGap = Math.min(PROGRESS_GAP_MS.longest, PROGRESS_GAP_MS.growth * this.progressGap);
      this.nextProgressAt = this.now() + this.progressGap;
    }
    this.poll();
  };

  readonly poll = (): void => {
    if (this.control.order === 'pause') this.waitOutPause();
    if (!this.control.ending) return;
    this.stopAt ??= this.now() + (this.iterating ? LAST_FRAME_WAIT_MS : 0);
    if (this.control.order === 'discard' || this.now() >= this.stopAt) throw new Cancelled();
  };

  readonly notice = (text: string): void => this.post({ kind: 'notice', text });

  readonly wantsFrame = (coarse = false): boolean => {
    this.iterating = true;
    const isWished = this.now() >= this.nextFrameAt && this.control.wishesFrame;
    return this.control.order === 'stop' || this.isAtMilestone(coarse) || isWished;
  };

  readonly frame = (read: () => Positions, coarse = false): void => {
    this.iterating = true;
    const stopped = this.control.order === 'stop';
    const milestone = this.isAtMilestone(coarse);
    if (stopped || milestone || (this.now() >= this.nextFrameAt && this.control.takeFrameWish())) {
      this.postFrame(read, milestone);
    }
    if (stopped) throw new Cancelled();
  };

  /** From now on, frames are also made at even steps of the progress, for the chart. */
  markMilestones(): void {
    this.nextMilestone = 0;
  }

  /** A frame that is sent whether or not one was asked for. */
  readonly show = (positions: Positions): void => this.postFrame(() => positions, false);

  readonly begin: NonNullable<LayerWatcher['begin']> = (forces) => this.post({ kind: 'begun', forces });

  private isAtMilestone(coarse: boolean): boolean {
    return !coarse && this.fraction >= this.nextMilestone && (this.framesAreSlight || this.now() >= this.nextFrameAt);
  }

  private postFrame(read: () => Positions, milestone: boolean): void {
    const started = this.now();
    const positions = read();
    // A frame may be kept, by a stop or a save.
    if (allFinite(positions)) this.post({ kind: 'frame', positions, fraction: this.fraction, milestone });
    this.nextFrameAt = this.now() + Math.max(FRAME_EVERY_MS, (this.now() - started) / FRAME_TIME_SHARE);
    this.framesAreSlight = positions.byteLength <= SLIGHT_BYTES;
    if (milestone) this.nextMilestone = this.fraction + MILESTONE_STEP;
    noteGarbage(positions.byteLength);
  }

  private waitOutPause(): void {
    const started = performance.now();
    this.control.waitWhilePaused();
    this.pausedMs += performance.now() - started;
  }
}
