// See assembly/path-sums.ts.
import type { DistanceSums, Report, Searches } from '../../core/analysis/analysis-kernels';
import { largestOf, type Links } from '../../core/analysis/links';
import type { AnalysisRun } from './analysis-run';
import { tasksFor } from './engine';
import type { KernelArguments } from './generated/kernels';

const UNREACHED = 0x7fffffff;
const NODES_PER_TASK = 2 ** 14;

/** At most what each thread takes. */
export function searchBytes({ nodeCount, neighbours }: Links): number {
  return 48 * nodeCount + 8 * neighbours.length;
}

export function pathsThrough(
  run: AnalysisRun,
  links: Links,
  searches: Searches,
  byPlace: boolean,
  report: Report,
): Float64Array {
  const { heap, scratchLength } = run;
  const stepStride = links.neighbours.length + 16;
  const given = {
    ...searchArrays(run, links, searches),
    weights: heap.copy(Float64Array, searches.weights),
    allShares: heap.take(Float64Array, scratchLength),
    allSteps: heap.take(Float64Array, run.engine.threads * stepStride),
    stepStride,
    allTotals: heap.allocate(Float64Array, scratchLength),
    scale: scaleFor(links.nodeCount ** 2),
    byPlace: Number(byPlace),
  };
  run.inRounds('addPathsThrough', searches.batches.length - 1, given, report);
  return joined(run, links, given.allTotals, given.scale);
}

export function distancesFrom(run: AnalysisRun, links: Links, searches: Searches, report: Report): DistanceSums {
  const [allTotals, allCounts] = [0, 1].map(() => run.heap.allocate(Float64Array, links.nodeCount));
  const given = { ...searchArrays(run, links, searches), allTotals, allCounts, scale: 0 };
  run.inRounds('addDistances', searches.batches.length - 1, given, report);
  return { totals: new Float64Array(allTotals), counts: new Float64Array(allCounts) };
}

export function distancesTo(run: AnalysisRun, links: Links, searches: Searches, report: Report): DistanceSums {
  const { nodeCount, values } = links;
  const longest = values ? Math.min(nodeCount * largestOf(values), sumOf(values)) : nodeCount;
  const scale = scaleFor(searches.sources.length * longest);
  const [allTotals, allCounts] = [0, 1].map(() => run.heap.allocate(Float64Array, run.scratchLength));
  const given = { ...searchArrays(run, links, searches), allTotals, allCounts, scale };
  run.inRounds('addDistances', searches.batches.length - 1, given, report);
  return { totals: joined(run, links, allTotals, scale), counts: joined(run, links, allCounts, 1) };
}

type SearchArrays = Omit<KernelArguments['addDistances'], 'firstTask' | 'allTotals' | 'allCounts' | 'scale'>;

function searchArrays(run: AnalysisRun, links: Links, { sources, batches }: Searches): SearchArrays {
  const { heap, stride, scratchLength } = run;
  const { values: lengths, ...rows } = run.rowsOf(links);
  return {
    ...rows,
    lengths,
    sources: heap.copy(Uint32Array, sources),
    batches: heap.copy(Uint32Array, batches),
    stride,
    allRanks: heap.take(Int32Array, scratchLength).fill(UNREACHED),
    queues: heap.take(Int32Array, scratchLength),
    allDistances: heap.take(Float64Array, scratchLength),
    heaps: heap.take(Float64Array, 2 * scratchLength),
  };
}

/** The power of two by which a total of up to `most` still fits a 64-bit integer. */
function scaleFor(most: number): number {
  return 2 ** Math.min(1000, 62 - Math.ceil(Math.log2(most || 1)));
}

function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

function joined(run: AnalysisRun, { nodeCount }: Links, allTotals: Float64Array, scale: number): Float64Array {
  const { engine, stride } = run;
  const given = { chunk: NODES_PER_TASK, nodeCount, allTotals, threads: engine.threads, stride, scale };
  engine.run('joinTotals', tasksFor(nodeCount, NODES_PER_TASK), given);
  return new Float64Array(allTotals.subarray(0, nodeCount));
}
