import type { Adjacency } from '../../core/graph/adjacency';
import type { Compute } from '../../core/layout/run';
import { computeOn } from './compute-on';
import { defaultThreads } from './default-threads';
import { plainEngine, type Engine } from './engine';
import type { Heap } from './heap';
import { canShareWork } from './host-threads';
import { ThreadPool } from './thread-pool';

/** A thread with less than this to do, in nodes and edge ends, costs more in waiting than it saves. */
const WORK_PER_THREAD = 6000;

/** One for each calling thread, kept warm: a shared memory is given back only long after its last use. */
let pool: ThreadPool | undefined;
/** For a page that has no shared memory. Work on it may throw `HeapMoved`. */
let plain: Engine | undefined;

export interface CpuCompute extends Compute {
  threads: number;
  heap: Heap;
}

/**
 * The CPU's kernels, on the threads asked for or else on as many cores as the graph can keep busy. `poll` is called
 * between the tasks of a kernel, and ends it by throwing.
 */
export function cpuEngine(graph: Adjacency, wanted?: number, poll?: () => void): Engine {
  if (!canShareWork()) return (plain ??= plainEngine());
  const useful = Math.ceil((graph.nodeCount + graph.neighbours.length / 4) / WORK_PER_THREAD);
  const threads = wanted ?? Math.max(1, Math.min(defaultThreads(), useful));
  (pool ??= new ThreadPool()).resize(threads);
  pool.poll = poll;
  return pool;
}

/** The layout's kernels on that engine. */
export function cpuCompute(graph: Adjacency, wanted?: number, poll?: () => void): CpuCompute {
  const engine = cpuEngine(graph, wanted, poll);
  return { ...computeOn(engine), threads: engine.threads, heap: engine.heap };
}
