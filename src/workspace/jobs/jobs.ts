import { mayHaveGpu } from '../../compute/choice/may-have-gpu';
import type { JobKind, JobSummary } from '../protocol';
import type { Notifier } from '../notifier';
import { Control, type Order } from '../threads/control';
import { WorkerQueue, type TaskWatcher } from './worker-queue';
import type { JobReport, PassReport } from '../threads/messages';
import type { TaskInput, TaskName, TaskOutput } from '../worker/tasks';

const SHORT_TASK_MS = 1000;

/** Work that the status bar lists, and that the user can pause and stop. */
export class Job implements TaskWatcher {
  readonly control = new Control();
  phase = '';
  fraction = 0;
  onPassReport?: (report: PassReport) => void;
  onEnding?: () => void;

  constructor(
    readonly id: number,
    readonly kind: JobKind,
    readonly title: string,
    private readonly notifier: Notifier,
  ) {}

  give(order: Order): void {
    const wasEnding = this.control.ending;
    this.control.give(order);
    if (this.control.ending && !wasEnding) this.onEnding?.();
    this.notifier.changed();
  }

  readonly report = (report: JobReport): void => {
    if (report.kind === 'notice') return this.notifier.notify({ level: 'info', text: report.text });
    if (report.kind === 'progress') Object.assign(this, { phase: report.phase, fraction: report.fraction });
    else this.onPassReport?.(report);
    this.notifier.changed();
  };
}

/** The worker threads, and the list of jobs that run on them. */
export class Jobs {
  /** Every pass runs here: headless-gl loads in one thread of a process, once, and the kernels' pool stays warm. */
  readonly passQueue: WorkerQueue;
  /** Only what takes milliseconds, so that hover and search never wait behind other work. */
  readonly quickQueue: WorkerQueue;
  /** Scenes, filters, sorting and distributions. */
  readonly viewQueue: WorkerQueue;
  /** The points of the live chart. */
  readonly chartQueue: WorkerQueue;
  private readonly ownQueues = new Set<WorkerQueue>();
  /** Each job, with a promise of its end. */
  private readonly listed = new Map<Job, Promise<void>>();
  private spare?: WorkerQueue;
  private lastId = 0;

  constructor(
    private readonly workerPath: string,
    private readonly notifier: Notifier,
  ) {
    this.passQueue = new WorkerQueue(workerPath);
    this.quickQueue = new WorkerQueue(workerPath);
    this.viewQueue = new WorkerQueue(workerPath);
    this.chartQueue = new WorkerQueue(workerPath);
  }

  get summaries(): JobSummary[] {
    return [...this.listed.keys()].map(({ id, kind, title, phase, fraction, control }) => {
      return { id, kind, title, phase, fraction, paused: control.order === 'pause' };
    });
  }

  /** Lists a job for as long as its work lasts. */
  async track<T>(kind: JobKind, title: string, work: (job: Job) => Promise<T>): Promise<T> {
    const job = new Job(++this.lastId, kind, title, this.notifier);
    let end = (): void => {};
    this.listed.set(job, new Promise((resolve) => (end = resolve)));
    this.notifier.changed();
    try {
      return await work(job);
    } finally {
      this.listed.delete(job);
      end();
      this.notifier.changed();
    }
  }

  /** Runs a task on a thread of its own. After a long task the thread ends, which gives back all that it used. */
  async alone<Name extends TaskName>(name: Name, input: TaskInput<Name>, job?: Job): Promise<TaskOutput<Name>> {
    const queue = this.spare ?? new WorkerQueue(this.workerPath);
    this.spare = undefined;
    this.ownQueues.add(queue);
    const started = performance.now();
    try {
      return await queue.run(name, input, job);
    } finally {
      this.release(queue, performance.now() - started);
    }
  }

  runPass(input: TaskInput<'pass'>, job: Job): Promise<TaskOutput<'pass'>> {
    const { backend } = input.compute;
    // Ending a thread that has loaded a GPU's driver loses that driver, and can end the process.
    this.passQueue.keepsThread ||= backend === 'auto' ? mayHaveGpu() : backend !== 'cpu';
    return this.passQueue.run('pass', input, job);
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
    const queues = [this.passQueue, this.quickQueue, this.viewQueue, this.chartQueue, ...this.ownQueues];
    await Promise.all(queues.map((queue) => queue.close()));
  }

  private release(queue: WorkerQueue, busyMs: number): void {
    if (!this.spare && busyMs < SHORT_TASK_MS) {
      this.spare = queue;
    } else {
      this.ownQueues.delete(queue);
      void queue.close();
    }
  }

  private ofKinds(kinds: JobKind[]): Job[] {
    return [...this.listed.keys()].filter((job) => kinds.includes(job.kind));
  }
}
