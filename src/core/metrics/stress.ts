// Normalised stress (Gansner et al., "A Maxent-Stress Model for Graph Layout", 2012). With r the drawn distance of a
// pair over its distance in hops, it is the mean of (s·r − 1)² at the best scale s. Pairs with no path add nothing.
// The adjusted score is the mean over the pairs that have a path, in components of three nodes or more.
import { pick } from '../analysis/pick';
import { indicesBelow } from '../ascending-order';
import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import { breadthFirst, gatherPoints, inverseOf } from '../graph/renumber';
import { lowestBit, MultiSearch, SOURCES_AT_ONCE } from './breadth-first';
import type { ScoredLayout, ReportProgress, Sampling } from './metric-input';
import { varianceOfMean } from './node-mean';
import { scoreFrom, type Estimate, type Score } from './scores';

/** In edges followed and pairs measured. */
const WORK_BUDGET = 50_000_000;
const FEWEST_SOURCES = 20;
const PAIRS_PER_REPORT = 500_000;

/** For each source: how many pairs it is in, and the sums of r and of r² over them. */
export interface RatioSums {
  readonly pairs: Float64Array;
  readonly ratios: Float64Array;
  readonly squares: Float64Array;
}

/** A mean over a sample of sources, and the variance of that mean. */
export interface SampledMean {
  value: number;
  variance: number;
}

export function emptySums(sources: number): RatioSums {
  return { pairs: new Float64Array(sources), ratios: new Float64Array(sources), squares: new Float64Array(sources) };
}

/** Renumbers first: where a file lists its nodes in no order, each search would otherwise be all cache misses. */
export function stress(layout: ScoredLayout, { effort, nodes }: Sampling, report: ReportProgress): Score {
  const { adjacency, order } = breadthFirst(layout.adjacency);
  const ranks = inverseOf(order);
  const sources = Number.isFinite(effort) ? nodes.map((node) => ranks[node]) : nodes;
  return stressFrom(sources, adjacency, gatherPoints(layout.positions, order), effort * WORK_BUDGET, report);
}

function stressFrom(
  nodes: Uint32Array,
  adjacency: Adjacency,
  positions: Positions,
  budget: number,
  report: ReportProgress,
): Score {
  const { nodeCount } = adjacency;
  const search = new MultiSearch(adjacency);
  const tally = new RatioTally(positions);
  let done = 0;
  let judged = 0;
  let nextReport = 0;
  const visit = (reached: Uint32Array, masks: Int32Array, count: number, hops: number): void => {
    tally.addLevel(reached, masks, count, hops);
    if (tally.pairs < nextReport) return;
    nextReport = tally.pairs + PAIRS_PER_REPORT;
    const spent = Math.min((search.work + tally.pairs) / budget, tally.pairs / (SOURCES_AT_ONCE * nodeCount));
    report(Math.min(1, Math.max(done / nodeCount, spent)));
  };
  const searchUntil = (enough: () => boolean): void => {
    while (done < nodeCount && !enough()) {
      const sources = nodes.subarray(done, done + search.width);
      tally.begin(sources, done);
      search.run(sources, visit);
      for (const end = done + sources.length; done < end; done++) if (isJudged(tally.sums, done)) judged++;
    }
  };
  const estimate = ({ value, variance }: SampledMean): Estimate =>
    done === nodeCount ? { value } : { value, standardError: Math.sqrt(variance * (1 - done / nodeCount)) };
  searchUntil(() => done >= FEWEST_SOURCES && search.work + tally.pairs >= budget);
  const paper = estimate(stressOf(tally.sums, done, nodeCount - 1));
  searchUntil(() => judged >= FEWEST_SOURCES);
  const adjusted = adjustedStressOf(tally.sums, done);
  return scoreFrom(paper, adjusted && estimate(adjusted));
}

class RatioTally {
  readonly sums: RatioSums;
  pairs = 0;
  /** The positions of the sources of the current search, and the place of the first in the sums. */
  private readonly origins = new Float64Array(2 * SOURCES_AT_ONCE);
  private first = 0;

  constructor(private readonly positions: Positions) {
    this.sums = emptySums(positions.length / 2);
  }

  begin(sources: Uint32Array, first: number): void {
    for (let at = 0; at < 2 * sources.length; at++) this.origins[at] = this.positions[2 * sources[at >> 1] + (at & 1)];
    this.first = first;
  }

  addLevel(nodes: Uint32Array, masks: Int32Array, count: number, hops: number): void {
    const { positions, origins, first } = this;
    const { pairs, ratios, squares } = this.sums;
    const perHop = 1 / hops;
    let added = 0;
    for (let index = 0; index < count; index++) {
      const x = positions[2 * nodes[index]];
      const y = positions[2 * nodes[index] + 1];
      for (let mask = masks[index]; mask !== 0; mask &= mask - 1, added++) {
        const bit = lowestBit(mask);
        const dx = origins[2 * bit] - x;
        const dy = origins[2 * bit + 1] - y;
        const ratio = Math.sqrt(dx * dx + dy * dy) * perHop;
        pairs[first + bit]++;
        ratios[first + bit] += ratio;
        squares[first + bit] += ratio * ratio;
      }
    }
    this.pairs += added;
  }
}

/** Each of the sources was paired with `partners` nodes. */
export function stressOf(sums: RatioSums, sources: number, partners: number): SampledMean {
  if (partners < 1) return { value: 0, variance: 0 };
  const errors = errorsOf(sums, indicesBelow(sources)).map((error) => error / partners);
  const sum = totalOf(errors);
  const squares = totalOf(errors.map((error) => error ** 2));
  return { value: Math.max(0, sum / sources), variance: varianceOfMean(sources, sum, squares) };
}

/** A ratio of two sums over the sources, whose variance follows from each source's residual. */
export function adjustedStressOf(sums: RatioSums, sources: number): SampledMean | null {
  const judged = indicesBelow(sources).filter((source) => isJudged(sums, source));
  if (judged.length === 0) return null;
  const errors = errorsOf(sums, judged);
  const pairs = pick(Float64Array, sums.pairs, judged);
  const value = Math.max(0, totalOf(errors) / totalOf(pairs));
  const meanPairs = totalOf(pairs) / judged.length;
  const squares = totalOf(errors.map((error, at) => ((error - value * pairs[at]) / meanPairs) ** 2));
  return { value, variance: varianceOfMean(judged.length, 0, squares) };
}

/** A lone edge has no stress at its own best scale, however it is drawn. */
function isJudged({ pairs }: RatioSums, source: number): boolean {
  return pairs[source] > 1;
}

/** For each source, the sum of (s·r − 1)² at the scale that is best for them all. */
function errorsOf(sums: RatioSums, sources: Uint32Array): Float64Array {
  const [pairs, ratios, squares] = [sums.pairs, sums.ratios, sums.squares].map((all) =>
    pick(Float64Array, all, sources),
  );
  const scale = totalOf(squares) > 0 ? totalOf(ratios) / totalOf(squares) : 0;
  return pairs.map((count, at) => count - 2 * scale * ratios[at] + scale * scale * squares[at]);
}

function totalOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}
