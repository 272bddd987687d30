import { Worker } from 'node:worker_threads';
import { threadLimits } from '../../compute/cpu/address-space';
import { Cancelled } from '../../core/errors';
import { Control } from '../threads/control';
import { plainFailure } from '../threads/failure';
import type { Assignment, TaskOutcome, JobReport } from '../threads/messages';
import type { TaskInput, TaskName, TaskOutput } from '../worker/tasks';

/** How long a task may take to heed an order to end, before its thread is ended for it. */
const GRACE_MS = 3000;
const CODE_MB = 64;

export interface TaskWatcher {
  /** Called once, when the task is told to end. The queue sets it while it runs the task. */
  onEnding?: () => void;
  control: Control;
  report(report: JobReport): void;
}

interface CurrentTask {
  watcher: TaskWatcher;
  grace?: NodeJS.Timeout;
  resolve(output: unknown): void;
  reject(error: Error): void;
}

/** One worker thread that runs tasks in turn. If it dies, its task fails and the next one gets a new thread. */
export class WorkerQueue {
  /** Set for a thread that cannot be replaced. Its tasks are waited for, however long they take to end. */
  keepsThread = false;
  private worker?: Worker;
  private current?: CurrentTask;
  private tail: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(private readonly workerPath: string) {}

  run<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    watch: TaskWatcher = { control: new Control(), report: () => {} },
  ): Promise<TaskOutput<Name>> {
    const turn = this.tail.then(() => this.assign({ name, input, cells: watch.control.cells }, watch));
    this.tail = turn.then(
      () => {},
      () => {},
    );
    return turn as Promise<TaskOutput<Name>>;
  }

  /** Starts the thread, so that the first task need not wait for it. */
  warm(): void {
    if (!this.closed) this.worker ??= this.spawn();
  }

  async close(): Promise<void> {
    this.closed = true;
    this.current?.watcher.control.give('discard');
    this.settle()?.reject(new Cancelled());
    await this.worker?.terminate();
  }

  private assign(assignment: Assignment, watch: TaskWatcher): Promise<unknown> {
    if (this.closed || watch.control.ending) throw new Cancelled();
    return new Promise((resolve, reject) => {
      this.warm();
      this.worker?.postMessage(assignment);
      const current: CurrentTask = { watcher: watch, resolve, reject };
      this.current = current;
      if (!this.keepsThread) watch.onEnding = () => (current.grace = setTimeout(() => this.abandon(), GRACE_MS));
    });
  }

  /** Ends the task by ending its thread. The next task gets a new one. */
  private abandon(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.settle()?.reject(new Cancelled());
  }

  private spawn(): Worker {
    const worker = new Worker(this.workerPath, { resourceLimits: threadLimits(CODE_MB) });
    const die = (reason: string): void => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      this.settle()?.reject(plainFailure('Error', reason));
    };
    worker.on('message', (message: JobReport | TaskOutcome) => this.worker === worker && this.receive(message));
    worker.on('error', (error) => die(error.message));
    worker.on('exit', () => die('its thread ended unexpectedly'));
    return worker;
  }

  private receive(message: JobReport | TaskOutcome): void {
    if (message.kind === 'done') this.settle()?.resolve(message.output);
    else if (message.kind === 'failed') this.settle()?.reject(plainFailure(message.name, message.message));
    else this.current?.watcher.report(message);
  }

  private settle(): CurrentTask | undefined {
    const { current } = this;
    this.current = undefined;
    clearTimeout(current?.grace);
    if (current) current.watcher.onEnding = undefined;
    return current;
  }
}
