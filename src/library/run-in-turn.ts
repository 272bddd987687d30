import { setImmediate } from 'node:timers/promises';
import { cpuBackend, solveOn } from '../compute/solve-on';
import type { Forces } from '../core/layout/options';
import type { Pass, PassMonitor } from '../core/layout/pass';
import type { Solver } from '../core/passes/pass-descriptor';
import { runChosenPass } from '../core/passes/run-chosen-pass';
import type { IndexedGraph } from './indexed-graph';
import type { Layout, RunOptions } from './types';

/** The kernels' memory serves one pass at a time, so calls wait for those before them. */
let queue: Promise<unknown> = Promise.resolve();

/** Runs a pass on the caller's thread and the pool, and lets the event loop turn after each iteration. */
export async function runInTurn(
  graph: IndexedGraph,
  pass: Pass,
  options: RunOptions,
  forces?: Forces,
): Promise<Layout> {
  const { threads, signal, onProgress, onNotice } = options;
  const { adjacency } = graph;
  const pinned = new Uint8Array(adjacency.nodeCount);
  for (const id of options.pinned ?? []) pinned[graph.indexOf(id)] = 1;
  const weights = options.weighted ? graph.springs() : undefined;
  const input = { adjacency, pinned, weights, forces, positions: graph.positionsIn(options.positions) };
  const monitor: PassMonitor = {
    progress(phase, fraction) {
      signal?.throwIfAborted();
      onProgress?.({ phase, fraction });
    },
    notice: (text) => onNotice?.(text),
    rest: () => setImmediate(),
  };
  const solve: Solver = (given, step, watcher) =>
    solveOn(cpuBackend, given, step, { backend: 'cpu', threads }, watcher);
  const result = queue.then(() => {
    signal?.throwIfAborted();
    return runChosenPass(pass, { input, monitor, solve });
  });
  queue = result.then(
    () => {},
    () => {},
  );
  return graph.layoutOf((await result).positions);
}
