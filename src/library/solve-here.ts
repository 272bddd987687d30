import { HeapMoved } from '../compute/cpu/heap';
import { cpuBackend, solveOn } from '../compute/solve-on';
import type { Positions } from '../core/graph/graph';
import type { Pass, PassInput, PassMonitor } from '../core/layout/pass';
import type { Solver } from '../core/passes/pass-descriptor';
import { runChosenPass } from '../core/passes/run-chosen-pass';

/** Plain data, so that it can be sent to a worker. */
export interface Request {
  input: PassInput;
  pass: Pass;
  threads?: number;
}

/** Runs a pass on the calling thread, and on the pool where there is one. */
export async function solveHere({ input, pass, threads }: Request, monitor: PassMonitor): Promise<Positions> {
  const solve: Solver = (given, step, watcher) =>
    solveOn(cpuBackend, given, step, { backend: 'cpu', threads }, watcher);
  for (;;) {
    try {
      return (await runChosenPass(pass, { input, monitor, solve })).positions;
    } catch (error) {
      if (!(error instanceof HeapMoved)) throw error;
    }
  }
}
