import { Worker } from 'node:worker_threads';
import { compileKernels, instantiate, positional, runHere, type Engine, type KernelName } from './engine';
import { PARAMETERS, SHARED_MEMORY_BINARY, type KernelArguments } from './generated/kernels';
import { Heap, MOST_PAGES } from './heap';
import { createTaskBoard, post, WORD, work } from './task-board';

const HELPER_SOURCE = `
  const { board, module, memory, thread } = process.getBuiltinModule?.('node:worker_threads').workerData
    ?? require('node:worker_threads').workerData;
  (${work.toString()})(board, new WebAssembly.Instance(module, { env: { memory } }).exports, thread);`;
const KERNEL_NAMES = Object.keys(PARAMETERS);
const SPINS = 40_000;

/**
 * An engine on shared memory. The calling thread works too, so a call finishes even while helpers are still starting,
 * and each task writes only its own results, so the number of threads changes nothing.
 */
export class ThreadPool implements Engine {
  readonly heap = new Heap(new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true }));
  private readonly module = compileKernels(SHARED_MEMORY_BINARY);
  private readonly kernels = instantiate(this.module, this.heap.memory);
  private board = createTaskBoard(PARAMETERS);
  private helpers: Worker[] = [];

  get threads(): number {
    return 1 + this.helpers.length;
  }

  resize(threads: number): void {
    if (threads < this.threads) {
      for (const helper of this.helpers.splice(0)) void helper.terminate();
      // Helpers take a moment to end, and must not find work meanwhile.
      this.board = createTaskBoard(PARAMETERS);
    }
    while (this.threads < threads) {
      const workerData = { board: this.board, module: this.module, memory: this.heap.memory, thread: this.threads };
      const helper = new Worker(HELPER_SOURCE, { eval: true, workerData, execArgv: [] });
      // A helper that fails to start takes no tasks, and the others do them.
      helper.on('error', () => {}).unref();
      this.helpers.push(helper);
    }
  }

  run<Name extends KernelName>(name: Name, tasks: number, named: KernelArguments[Name], here = false): void {
    const given = positional(name, named);
    if (here || tasks <= 1 || this.threads === 1) return runHere(this.kernels, name, tasks, given);
    const { words } = this.board;
    post(this.board, KERNEL_NAMES.indexOf(name), given, tasks, this.threads);
    work(this.board, this.kernels, 0);
    for (let spins = 0, left; (left = Atomics.load(words, WORD.unfinished)) > 0; spins++) {
      if (spins > SPINS) Atomics.wait(words, WORD.unfinished, left);
    }
    if (Atomics.exchange(words, WORD.failed, 0)) throw new Error(`The ${name} kernel failed.`);
  }
}
