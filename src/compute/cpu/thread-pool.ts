import { InputError } from '../../core/errors';
import { addressSpaceLimit, mostHeapBytes, NO_GUARD_PAGES } from './address-space';
import { compileKernels, instantiate, positional, runHere, type Engine, type KernelName } from './engine';
import { PARAMETERS, SHARED_MEMORY_BINARY, type KernelArguments } from './generated/kernels';
import { gigabytes, Heap, PAGE } from './heap';
import { startHelper, type Helper } from './host-threads';
import { createTaskBoard, post, WORD, work } from './task-board';

const HELPER_SOURCE = `({ board, module, memory, thread }) =>
  (${work.toString()})(board, new WebAssembly.Instance(module, { env: { memory } }).exports, thread, { memory })`;
const KERNEL_NAMES = Object.keys(PARAMETERS);
const SPINS = 40_000;
/** Under a limit on the address space, there is a thread for each so many bytes of it. */
const ADDRESS_BYTES_PER_THREAD = 2 ** 29;

function sharedHeap(): Heap {
  const limit = addressSpaceLimit();
  const maximum = mostHeapBytes() / PAGE;
  try {
    return new Heap(new WebAssembly.Memory({ initial: 1, maximum, shared: true }), maximum * PAGE);
  } catch (error) {
    if (limit === Infinity) throw error;
    throw new InputError(
      `The layout cannot reserve its memory within this process's ${gigabytes(limit)} of address space (ulimit -v). Raise that, or start Node with ${NO_GUARD_PAGES}.`,
    );
  }
}

/**
 * An engine on shared memory. The calling thread works too, so a call finishes even while helpers are still starting,
 * and each task writes only its own results, so the number of threads changes nothing.
 */
export class ThreadPool implements Engine {
  readonly heap = sharedHeap();
  /** Called on this thread between tasks. If it throws, the tasks that are left are skipped and `run` throws that. */
  poll?: () => void;
  private readonly module = compileKernels(SHARED_MEMORY_BINARY);
  private readonly kernels = instantiate(this.module, this.heap.memory);
  private board = createTaskBoard(PARAMETERS);
  private helpers: Helper[] = [];

  get threads(): number {
    return 1 + this.helpers.length;
  }

  resize(wanted: number): void {
    const threads = Math.max(1, Math.min(wanted, Math.floor(addressSpaceLimit() / ADDRESS_BYTES_PER_THREAD)));
    if (threads < this.threads) {
      for (const helper of this.helpers.splice(0)) void helper.terminate();
      // Helpers take a moment to end, and must not find work meanwhile.
      this.board = createTaskBoard(PARAMETERS);
    }
    while (this.threads < threads) {
      const { board, module, heap, threads: thread } = this;
      // A helper that fails to start takes no tasks, and the others do them.
      this.helpers.push(startHelper(HELPER_SOURCE, { board, module, memory: heap.memory, thread }));
    }
  }

  run<Name extends KernelName>(name: Name, tasks: number, named: KernelArguments[Name], here = false): void {
    const given = positional(name, named);
    if (here || tasks <= 1 || this.threads === 1) return runHere(this.kernels, name, tasks, given, this.poll);
    const { words } = this.board;
    let interruption: unknown;
    const afterTask = (): void => {
      try {
        if (!interruption) this.poll?.();
      } catch (error) {
        interruption = error;
        Atomics.store(words, WORD.abandoned, 1);
      }
    };
    const pages = this.heap.memory.buffer.byteLength / PAGE;
    post(this.board, { kernel: KERNEL_NAMES.indexOf(name), given, tasks, threads: this.threads, pages });
    work(this.board, this.kernels, 0, { afterTask });
    for (let spins = 0, left; (left = Atomics.load(words, WORD.unfinished)) > 0; spins++) {
      if (spins > SPINS) Atomics.wait(words, WORD.unfinished, left);
    }
    Atomics.store(words, WORD.abandoned, 0);
    const failed = Atomics.exchange(words, WORD.failed, 0);
    if (interruption) throw interruption;
    if (failed) throw new Error(`The ${name} kernel failed.`);
  }
}
