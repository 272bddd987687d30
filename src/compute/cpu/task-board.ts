// The shared words through which the pool's threads take tasks. A thread reads a call only after it has taken one of
// its tasks, and the caller posts no new call until all tasks are done, so no thread can see half of a call.
import type { Kernels } from './engine';

/** Indices into `words`. Counters that threads fight over have a cache line each. */
export const WORD = { untaken: 0, unfinished: 16, kernel: 32, tasks: 33, failed: 34 };
const MOST_ARGUMENTS = 32;

export interface TaskBoard {
  words: Int32Array;
  values: Float64Array;
  word: typeof WORD;
  kernels: { name: string; arity: number; wantsThread: boolean }[];
}

export function createTaskBoard(parameters: Record<string, string[]>): TaskBoard {
  return {
    words: new Int32Array(new SharedArrayBuffer(4 * 64)),
    values: new Float64Array(new SharedArrayBuffer(8 * MOST_ARGUMENTS)),
    word: WORD,
    kernels: Object.entries(parameters).map(([name, list]) => ({
      name,
      arity: list.length,
      wantsThread: list[1] === 'thread',
    })),
  };
}

/**
 * Does tasks until none is left or, for a helper, for ever. Helpers get this function as source text, which spares a
 * worker file that every host would have to find; so it must use nothing from outside itself.
 */
export function work({ words, values, word, kernels }: TaskBoard, exports: Kernels, thread: number): void {
  // Calls follow each other within microseconds, and waking from sleep takes far longer.
  const SPINS = 20_000;
  const call: number[] = [];
  for (let idle = 0; ;) {
    const untaken = Atomics.load(words, word.untaken);
    if (untaken === 0) {
      if (thread === 0) return;
      if (++idle > SPINS) Atomics.wait(words, word.untaken, 0);
    } else if (Atomics.compareExchange(words, word.untaken, untaken, untaken - 1) === untaken) {
      const { name, arity, wantsThread } = kernels[words[word.kernel]];
      call.length = arity;
      for (let i = 0; i < arity; i++) call[i] = values[i];
      call[0] = words[word.tasks] - untaken;
      if (wantsThread) call[1] = thread;
      try {
        exports[name](...call);
      } catch {
        Atomics.store(words, word.failed, 1);
      }
      if (Atomics.sub(words, word.unfinished, 1) === 1) Atomics.notify(words, word.unfinished);
      idle = 0;
    }
  }
}
