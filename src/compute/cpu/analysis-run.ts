import type { Report } from '../../core/analysis/analysis-kernels';
import type { Links } from '../../core/analysis/links';
import { mostHeapBytes } from './address-space';
import { cpuEngine } from './cpu-compute';
import type { Engine, KernelName } from './engine';
import type { KernelArguments } from './generated/kernels';
import type { Heap } from './heap';

/** The share of the kernels' memory that the threads' working arrays may take. Past it, fewer threads work. */
const SCRATCH_SHARE = 0.4;
/** Progress is known only between calls of a kernel, and so is a pause for the helpers. */
const ROUNDS = 50;
const FEWEST_TASKS_PER_THREAD = 8;

export interface Rows {
  offsets: Uint32Array;
  neighbours: Uint32Array;
  values?: Float64Array;
}

/** The thread pool and its memory, for the length of one analysis. */
export class AnalysisRun {
  readonly engine: Engine;
  readonly heap: Heap;
  /** The items that each thread has of an array with one for each node: whole cache lines, and one item to spare. */
  readonly stride: number;
  private poll?: () => void;

  private constructor(links: Links, threads: number | undefined, bytesPerThread: number) {
    const engineOf = (wanted?: number): Engine => cpuEngine(links, wanted, () => this.poll?.());
    this.engine = engineOf(threads);
    const affordable = Math.floor((SCRATCH_SHARE * mostHeapBytes()) / bytesPerThread);
    if (this.engine.threads > affordable) this.engine = engineOf(Math.max(1, affordable));
    this.heap = this.engine.heap;
    this.stride = 16 * Math.ceil((links.nodeCount + 1) / 16);
  }

  /** What `work` takes from the heap is given back afterwards, so it must return copies. */
  static with<T>(links: Links, threads: number | undefined, bytesPerThread: number, work: (run: AnalysisRun) => T): T {
    const run = new AnalysisRun(links, threads, bytesPerThread);
    const start = run.heap.mark();
    try {
      return work(run);
    } finally {
      run.heap.release(start);
    }
  }

  /** The length of an array of which each thread has `stride` items. */
  get scratchLength(): number {
    return this.engine.threads * this.stride;
  }

  rowsOf({ offsets, neighbours, values }: Links): Rows {
    return {
      offsets: this.heap.copy(Uint32Array, offsets),
      neighbours: this.heap.copy(Uint32Array, neighbours),
      values: values && this.heap.copy(Float64Array, values),
    };
  }

  /** Runs a kernel that counts its tasks from `firstTask`. */
  inRounds<Name extends KernelName>(
    name: Name,
    tasks: number,
    given: Omit<KernelArguments[Name], 'firstTask'>,
    report: Report,
  ): void {
    const { engine } = this;
    const round = Math.max(FEWEST_TASKS_PER_THREAD * engine.threads, Math.ceil(tasks / ROUNDS));
    for (let firstTask = 0; firstTask < tasks; firstTask += round) {
      this.poll = () => report(firstTask / tasks);
      engine.run(name, Math.min(round, tasks - firstTask), { ...given, firstTask } as KernelArguments[Name]);
    }
  }
}
