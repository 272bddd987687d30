import type { JobKind, JobSummary } from '../protocol';
import type { Outlet } from '../outlet';
import { Control, type Order } from './control';
import { Lane, type Watch } from './lane';
import type { Report, TaskInput, TaskName, TaskOutput } from './messages';

/** How long a job on a thread of its own may take to heed an order to end, before the thread is ended for it. */
const GRACE_MS = 3000;
const SHORT_TASK_MS = 1000;

/** Work that the status bar lists, and that the user can pause and stop. */
export class Job implements Watch {
  readonly control = new Control();
  phase = '';
  fraction = 0;
  onFrame?: (frame: Extract<Report, { kind: 'frame' }>) => void;
  onEnding?: () => void;

  constructor(
    readonly id: number,
    readonly kind: JobKind,
    readonly title: string,
    private readonly outlet: Outlet,
  ) {}

  give(order: Order): void {
    const wasEnding = this.control.ending;
    this.control.give(order);
    if (this.control.ending && !wasEnding) this.onEnding?.();
    this.outlet.changed();
  }

  readonly report = (report: Report): void => {
    if (report.kind === 'notice') return this.outlet.notify({ level: 'info', text: report.text });
    if (report.kind === 'frame') this.onFrame?.(report);
    else Object.assign(this, { phase: report.phase, fraction: report.fraction });
    this.outlet.changed();
  };
}

/** The worker threads, and the list of jobs that run on them. */
export class Jobs {
  /** Every pass runs here: headless-gl loads in one thread of a process, once, and the kernels' pool stays warm. */
  readonly passLane: Lane;
  /** Only what takes milliseconds, so that hover and search never wait behind other work. */
  readonly quickLane: Lane;
  /** Scenes, filters, sorting and distributions. */
  readonly viewLane: Lane;
  /** The points of the live chart. */
  readonly chartLane: Lane;
  private readonly ownLanes = new Set<Lane>();
  /** Each job, with a promise of its end. */
  private readonly listed = new Map<Job, Promise<void>>();
  private spare?: Lane;
  private lastId = 0;

  constructor(
    private readonly workerPath: string,
    private readonly outlet: Outlet,
  ) {
    this.passLane = new Lane(workerPath);
    this.quickLane = new Lane(workerPath);
    this.viewLane = new Lane(workerPath);
    this.chartLane = new Lane(workerPath);
  }

  get summaries(): JobSummary[] {
    return [...this.listed.keys()].map(({ id, kind, title, phase, fraction, control }) => {
      return { id, kind, title, phase, fraction, paused: control.order === 'pause' };
    });
  }

  /** Lists a job for as long as its work lasts. */
  async track<T>(kind: JobKind, title: string, work: (job: Job) => Promise<T>): Promise<T> {
    const job = new Job(++this.lastId, kind, title, this.outlet);
    let end = (): void => {};
    this.listed.set(job, new Promise((resolve) => (end = resolve)));
    this.outlet.changed();
    try {
      return await work(job);
    } finally {
      this.listed.delete(job);
      end();
      this.outlet.changed();
    }
  }

  /** Runs a task on a thread of its own. After a long task the thread ends, which gives back all that it used. */
  async alone<Name extends TaskName>(name: Name, input: TaskInput<Name>, job?: Job): Promise<TaskOutput<Name>> {
    const lane = this.spare ?? new Lane(this.workerPath);
    this.spare = undefined;
    this.ownLanes.add(lane);
    const started = performance.now();
    let grace: NodeJS.Timeout | undefined;
    if (job) job.onEnding = () => (grace = setTimeout(() => void lane.close(), GRACE_MS));
    try {
      return await lane.run(name, input, job);
    } finally {
      clearTimeout(grace);
      if (job) job.onEnding = undefined;
      this.release(lane, performance.now() - started);
    }
  }

  discard(...kinds: JobKind[]): void {
    for (const job of this.ofKinds(kinds)) job.give('discard');
  }

  /** Waits for jobs to end, and resumes those that are paused. */
  async finish(...kinds: JobKind[]): Promise<void> {
    const jobs = this.ofKinds(kinds);
    for (const job of jobs) job.give('run');
    await Promise.all(jobs.map((job) => this.listed.get(job)));
  }

  find(id: number): Job | undefined {
    return [...this.listed.keys()].find((job) => job.id === id);
  }

  async close(): Promise<void> {
    const lanes = [this.passLane, this.quickLane, this.viewLane, this.chartLane, ...this.ownLanes];
    await Promise.all(lanes.map((lane) => lane.close()));
  }

  private release(lane: Lane, busyMs: number): void {
    if (!this.spare && busyMs < SHORT_TASK_MS) {
      this.spare = lane;
    } else {
      this.ownLanes.delete(lane);
      void lane.close();
    }
  }

  private ofKinds(kinds: JobKind[]): Job[] {
    return [...this.listed.keys()].filter((job) => kinds.includes(job.kind));
  }
}
