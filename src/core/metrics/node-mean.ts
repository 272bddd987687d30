import type { ReportProgress, Sampling } from './metric-input';
import type { Score } from './scores';

/** A value from 0 to 1 for each node. */
export interface NodeMeasure {
  /** NaN for a node that the metric leaves out. */
  valueAt(node: number): number;
  /** The cost of all calls so far, in neighbours visited. */
  readonly work: number;
}

const WORK_BUDGET = 3_000_000;
const FEWEST_SAMPLES = 24;
const WORK_PER_REPORT = 200_000;

/** The mean of a measure over all nodes, or over as many as the budget allows. With no node to judge, it is 1. */
export function meanOverNodes(
  measure: NodeMeasure,
  { effort, nodes }: Pick<Sampling, 'effort' | 'nodes'>,
  report: ReportProgress,
  population = nodes.length,
): Score {
  const budget = effort * WORK_BUDGET;
  let visited = 0;
  let count = 0;
  let sum = 0;
  let squares = 0;
  let nextReport = 0;
  while (visited < nodes.length && (count < FEWEST_SAMPLES || measure.work < budget)) {
    const value = measure.valueAt(nodes[visited++]);
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    squares += value * value;
    if (measure.work < nextReport) continue;
    nextReport = measure.work + WORK_PER_REPORT;
    const spent = Math.min(count / FEWEST_SAMPLES, measure.work / budget);
    report(Math.min(1, Math.max(visited / nodes.length, spent)));
  }
  const value = count > 0 ? sum / count : 1;
  if (visited === population) return { value };
  // A sample cannot show what fewer than about one node in `count` does, so the error allows for one such node.
  const unseen = 1 / Math.max(1, count) ** 2;
  return {
    value,
    standardError: Math.sqrt((varianceOfMean(count, sum, squares) + unseen) * (1 - visited / population)),
  };
}

/** Widened as Student's t is, since a small sample is unsure of its own spread. */
export function varianceOfMean(count: number, sum: number, squares: number): number {
  return Math.max(0, squares - (sum * sum) / count || 0) / Math.max(1, (count - 3) * count);
}
