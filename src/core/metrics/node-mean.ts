import type { ReportProgress, Sampling } from './metric-input';
import { scoreFrom, type Estimate, type Score } from './scores';

/** A value from 0 to 1 for each node. */
export interface NodeMeasure {
  /** NaN for a node that the metric leaves out. */
  valueAt(node: number): number;
  /** The last node's value for the adjusted score, or NaN where no layout could have got that node wrong. */
  readonly adjusted: number;
  /** The cost of all calls so far, in neighbours visited. */
  readonly work: number;
}

const WORK_BUDGET = 3_000_000;
const FEWEST_SAMPLES = 24;
const WORK_PER_REPORT = 200_000;

/** The mean of a measure over all nodes, or over as many as the budget allows. With no node, the paper's is 1. */
export function meanOverNodes(
  measure: NodeMeasure,
  { effort, nodes }: Pick<Sampling, 'effort' | 'nodes'>,
  report: ReportProgress,
  population = nodes.length,
): Score {
  const budget = effort * WORK_BUDGET;
  const [paper, adjusted] = [new RunningMean(), new RunningMean()];
  let visited = 0;
  let nextReport = 0;
  while (visited < nodes.length && (paper.count < FEWEST_SAMPLES || measure.work < budget)) {
    const value = measure.valueAt(nodes[visited++]);
    if (Number.isNaN(value)) continue;
    paper.add(value);
    if (!Number.isNaN(measure.adjusted)) adjusted.add(measure.adjusted);
    if (measure.work < nextReport) continue;
    nextReport = measure.work + WORK_PER_REPORT;
    const spent = Math.min(paper.count / FEWEST_SAMPLES, measure.work / budget);
    report(Math.min(1, Math.max(visited / nodes.length, spent)));
  }
  const unvisited = visited === population ? 0 : 1 - visited / population;
  return scoreFrom(paper.estimate(unvisited), adjusted.count > 0 ? adjusted.estimate(unvisited) : null);
}

class RunningMean {
  count = 0;
  private sum = 0;
  private squares = 0;

  add(value: number): void {
    this.count++;
    this.sum += value;
    this.squares += value * value;
  }

  /** `unvisited` is the share of the nodes that the sample left out. */
  estimate(unvisited: number): Estimate {
    const { count, sum, squares } = this;
    const value = count > 0 ? sum / count : 1;
    if (unvisited === 0) return { value };
    // A sample cannot show what fewer than about one node in `count` does, so the error allows for one such node.
    const unseen = 1 / Math.max(1, count) ** 2;
    return { value, standardError: Math.sqrt((varianceOfMean(count, sum, squares) + unseen) * unvisited) };
  }
}

/** Widened as Student's t is, since a small sample is unsure of its own spread. */
export function varianceOfMean(count: number, sum: number, squares: number): number {
  return Math.max(0, squares - (sum * sum) / count || 0) / Math.max(1, (count - 3) * count);
}
