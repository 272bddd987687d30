// The shared words through which the pool's threads take tasks. A thread first takes tickets, each the right to one
// task, and only then reads the call; the caller posts no new call until all tasks are done. So no thread can see half
// of a call.
//
// Each thread has its own stretch of the tasks, and helps with the others' when that is done. Kernels split their work
// from the bottom of the picture to the top, so a thread meets the same nodes in each, and finds them in its own cache.
import { MOST_THREADS } from '../../core/layout/options';
import type { Kernels } from './engine';

/** Words in a cache line. Each counter has a line to itself. */
const LINE = 16;
/** Indices into `words`. A thread's stretch is two words: its next task, and its end. */
export const WORD = {
  tickets: 0,
  unfinished: LINE,
  kernel: 2 * LINE,
  threads: 2 * LINE + 1,
  failed: 2 * LINE + 2,
  /** While it is set, tasks are counted as done without being run. */
  abandoned: 2 * LINE + 3,
  /** The size of the kernels' memory. */
  pages: 2 * LINE + 4,
  stretches: 3 * LINE,
  perStretch: LINE,
};
const MOST_ARGUMENTS = 32;

export interface TaskBoard {
  words: Int32Array;
  values: Float64Array;
  word: typeof WORD;
  kernels: { name: string; arity: number; wantsThread: boolean }[];
}

export function createTaskBoard(parameters: Record<string, string[]>): TaskBoard {
  return {
    words: new Int32Array(new SharedArrayBuffer(4 * (WORD.stretches + LINE * MOST_THREADS))),
    values: new Float64Array(new SharedArrayBuffer(8 * MOST_ARGUMENTS)),
    word: WORD,
    kernels: Object.entries(parameters).map(([name, list]) => ({
      name,
      arity: list.length,
      wantsThread: list[1] === 'thread',
    })),
  };
}

interface Call {
  kernel: number;
  given: number[];
  tasks: number;
  threads: number;
  pages: number;
}

export function post({ words, values }: TaskBoard, { kernel, given, tasks, threads, pages }: Call): void {
  values.set(given);
  words[WORD.kernel] = kernel;
  words[WORD.threads] = threads;
  words[WORD.pages] = pages;
  for (let thread = 0; thread < threads; thread++) {
    words[WORD.stretches + LINE * thread] = Math.floor((thread * tasks) / threads);
    words[WORD.stretches + LINE * thread + 1] = Math.floor(((thread + 1) * tasks) / threads);
  }
  Atomics.store(words, WORD.unfinished, tasks);
  Atomics.store(words, WORD.tickets, tasks);
  Atomics.notify(words, WORD.tickets, tasks - 1);
}

/**
 * Does tasks until none is left or, for a helper, for ever. Helpers get this function as source text, which spares a
 * worker file that every host would have to find; so it must use nothing from outside itself. A helper also gets the
 * `memory`, which another thread grows.
 */
export function work(
  { words, values, word, kernels }: TaskBoard,
  exports: Kernels,
  thread: number,
  { memory, afterTask }: { memory?: WebAssembly.Memory; afterTask?: () => void },
): void {
  // Calls follow each other within microseconds, and waking from sleep takes far longer.
  const SPINS = 40_000;
  for (let idle = 0, knownPages = 0; ;) {
    const tickets = Atomics.load(words, word.tickets);
    if (tickets === 0) {
      if (thread === 0) return;
      if (++idle > SPINS) Atomics.wait(words, word.tickets, 0);
      continue;
    }
    const taken = Math.ceil(tickets / (8 * words[word.threads]));
    if (Atomics.compareExchange(words, word.tickets, tickets, tickets - taken) !== tickets) continue;
    // V8 tells other threads of growth late. Until then, it holds their fills, copies and atomics to the old size.
    if (memory && knownPages < words[word.pages]) knownPages = memory.grow(0);
    const { name, arity, wantsThread } = kernels[words[word.kernel]];
    const call: number[] = [];
    for (let i = 0; i < arity; i++) call.push(i === 1 && wantsThread ? thread : values[i]);
    for (let done = 0, owner = thread; done < taken;) {
      const stretch = word.stretches + word.perStretch * (owner % words[word.threads]);
      call[0] = Atomics.add(words, stretch, 1);
      if (call[0] >= words[stretch + 1]) {
        owner++;
        continue;
      }
      try {
        if (!Atomics.load(words, word.abandoned)) exports[name](...call);
      } catch {
        Atomics.store(words, word.failed, 1);
      }
      done++;
      afterTask?.();
    }
    if (Atomics.sub(words, word.unfinished, taken) === taken) Atomics.notify(words, word.unfinished);
    idle = 0;
  }
}
