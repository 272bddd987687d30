import type { AnalysisKernels, Report } from '../../core/analysis/analysis-kernels';
import type { Links } from '../../core/analysis/links';
import { AnalysisRun } from './analysis-run';
import { distancesFrom, distancesTo, pathsThrough, searchBytes } from './cpu-searches';
import { tasksFor } from './engine';

const TRIANGLE_NODES_PER_TASK = 64;
const VECTOR_NODES_PER_TASK = 2048;
/** Of the eigenvalue. A bipartite graph also has its negative, and with no shift the vector would swing for ever. */
const SHIFT = 0.25;

/** On the threads asked for, or else on as many as each graph can keep busy. */
export function cpuAnalyses(threads?: number): AnalysisKernels {
  const on =
    <Rest extends unknown[], T>(
      work: (run: AnalysisRun, links: Links, ...rest: Rest) => T,
      bytesPerThread: (links: Links) => number,
    ) =>
    (links: Links, ...rest: Rest): T =>
      AnalysisRun.with(links, threads, bytesPerThread(links), (run) => work(run, links, ...rest));
  return {
    pathsThrough: on(pathsThrough, searchBytes),
    distancesFrom: on(distancesFrom, searchBytes),
    distancesTo: on(distancesTo, searchBytes),
    triangles: on(triangles, ({ nodeCount }) => 8 * nodeCount),
    leadingVector: on(leadingVector, () => 0),
  };
}

/** See assembly/neighbour-sums.ts. */
function triangles(run: AnalysisRun, links: Links, upward: Links, sampling: number, report: Report): Float64Array {
  const { heap, stride } = run;
  const { nodeCount } = links;
  const { offsets: upOffsets, neighbours: upNeighbours, values: upValues } = run.rowsOf(upward);
  const { offsets, neighbours, values } = run.rowsOf(links);
  const rows = { nodeCount, offsets, neighbours, values, upOffsets, upNeighbours, upValues };
  const [allMarks, sums] = [heap.allocate(Float64Array, run.scratchLength), heap.take(Float64Array, nodeCount)];
  const chunk = TRIANGLE_NODES_PER_TASK;
  const given = { ...rows, chunk, allMarks, stride, sampling, sums };
  run.inRounds('sumTriangles', tasksFor(nodeCount, chunk), given, report);
  return new Float64Array(sums);
}

function leadingVector(run: AnalysisRun, links: Links, goesOn: (residual: number) => boolean): Float64Array {
  const { heap, engine } = run;
  const { nodeCount } = links;
  const { offsets, neighbours, values } = run.rowsOf(links);
  const tasks = tasksFor(nodeCount, VECTOR_NODES_PER_TASK);
  const squares = heap.take(Float64Array, 3 * tasks);
  const lengthOf = (part: number): number => {
    let sum = 0;
    for (let task = 0; task < tasks; task++) sum += squares[3 * task + part];
    return Math.sqrt(sum);
  };
  const rows = { chunk: VECTOR_NODES_PER_TASK, nodeCount, offsets, neighbours, values, squares };
  let [from, to] = [heap.take(Float64Array, nodeCount).fill(1), heap.take(Float64Array, nodeCount)];
  let [factor, eigenvalue] = [1 / Math.sqrt(nodeCount), 1];
  do {
    engine.run('multiplyShifted', tasks, { ...rows, from, to, factor, eigenvalue, shift: SHIFT * eigenvalue });
    eigenvalue = lengthOf(0);
    if (eigenvalue === 0) break;
    [from, to, factor] = [to, from, 1 / lengthOf(2)];
  } while (goesOn(lengthOf(1) / eigenvalue));
  return new Float64Array(from).map((value) => factor * value);
}
