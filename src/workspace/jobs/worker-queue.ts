import { Worker } from 'node:worker_threads';
import { Cancelled } from '../../core/errors';
import { Control } from '../threads/control';
import { plainFailure } from '../threads/failure';
import type { Assignment, TaskOutcome, JobReport } from '../threads/messages';
import type { TaskInput, TaskName, TaskOutput } from '../worker/tasks';

export interface TaskWatcher {
  control: Control;
  report(report: JobReport): void;
}

interface Current extends TaskWatcher {
  resolve(output: unknown): void;
  reject(error: Error): void;
}

/** One worker thread that runs tasks in turn. If it dies, its task fails and the next one gets a new thread. */
export class WorkerQueue {
  private worker?: Worker;
  private current?: Current;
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
    this.current?.control.give('discard');
    this.settle()?.reject(new Cancelled());
    await this.worker?.terminate();
  }

  private assign(assignment: Assignment, watch: TaskWatcher): Promise<unknown> {
    if (this.closed || watch.control.ending) throw new Cancelled();
    return new Promise((resolve, reject) => {
      this.warm();
      this.worker?.postMessage(assignment);
      this.current = { ...watch, resolve, reject };
    });
  }

  private spawn(): Worker {
    const worker = new Worker(this.workerPath);
    const die = (reason: string): void => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      this.settle()?.reject(plainFailure('Error', reason));
    };
    worker.on('message', (message: JobReport | TaskOutcome) => this.receive(message));
    worker.on('error', (error) => die(error.message));
    worker.on('exit', () => die('its thread ended unexpectedly'));
    return worker;
  }

  private receive(message: JobReport | TaskOutcome): void {
    if (message.kind === 'done') this.settle()?.resolve(message.output);
    else if (message.kind === 'failed') this.settle()?.reject(plainFailure(message.name, message.message));
    else this.current?.report(message);
  }

  private settle(): Current | undefined {
    const { current } = this;
    this.current = undefined;
    return current;
  }
}
