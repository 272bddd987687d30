import { setImmediate } from 'node:timers/promises';
import { cpuCompute } from '../compute/cpu/cpu-compute';
import { checkComputeOptions, type Forces } from '../core/layout/options';
import type { Pass, PassMonitor } from '../core/layout/pass';
import { checkPass, perform, seedOf } from '../core/layout/perform';
import { Run } from '../core/layout/run';
import { seededRandom } from '../core/random';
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
  checkPass(pass);
  checkComputeOptions({ backend: 'cpu', threads });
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
  const result = queue.then(() => {
    signal?.throwIfAborted();
    return perform(input, pass, new Run(cpuCompute(adjacency, threads), seededRandom(seedOf(pass)), monitor));
  });
  queue = result.then(
    () => {},
    () => {},
  );
  return graph.layoutOf(await result);
}
