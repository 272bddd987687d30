import type { Forces } from '../core/layout/options';
import type { Pass } from '../core/layout/pass';
import type { Monitor } from '../core/monitor';
import type { IndexedGraph } from './indexed-graph';
import { solve } from './solve';
import type { Layout, RunOptions } from './types';

/** The kernels' memory serves one pass at a time, so calls wait for those before them. */
let queue: Promise<unknown> = Promise.resolve();

export async function runInTurn(
  graph: IndexedGraph,
  pass: Pass,
  options: RunOptions,
  forces?: Forces,
): Promise<Layout> {
  const { threads, signal, onProgress, onNotice } = options;
  signal?.throwIfAborted();
  const { adjacency } = graph;
  const pinned = new Uint8Array(adjacency.nodeCount);
  for (const id of options.pinned ?? []) pinned[graph.indexOf(id)] = 1;
  const weights = options.weighted ? graph.springs() : undefined;
  const input = { adjacency, pinned, weights, forces, positions: graph.positionsIn(options.positions) };
  const monitor: Monitor = {
    progress(phase, fraction) {
      signal?.throwIfAborted();
      onProgress?.({ phase, fraction });
    },
    notice: (text) => onNotice?.(text),
  };
  const result = queue.then(() => {
    signal?.throwIfAborted();
    return solve({ input, pass, threads }, monitor, signal);
  });
  queue = result.then(
    () => {},
    () => {},
  );
  return graph.layoutOf(await unlessAborted(result, signal));
}

/** Rejects as soon as the signal aborts, even while the work still waits for its turn. */
function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    void work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
