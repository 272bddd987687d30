// Normalised stress (Gansner et al., "A Maxent-Stress Model for Graph Layout", 2012). With r the drawn distance of a
// pair over its distance in hops, it is the mean of (s·r − 1)² at the best scale s. Pairs with no path add nothing.
import type { Positions } from '../graph/graph';
import { lowestBit, MultiSearch, SOURCES_AT_ONCE, type LevelVisitor } from './breadth-first';
import type { Drawing, Report, Sampling } from './drawing';
import { varianceOfMean } from './node-mean';
import type { Score } from './scores';

/** In edges followed and pairs measured. */
const WORK_BUDGET = 50_000_000;
const PAIRS_PER_REPORT = 500_000;

/** For each source: how many pairs it is in, and the sums of r and of r² over them. */
export interface RatioSums {
  readonly pairs: Float64Array;
  readonly ratios: Float64Array;
  readonly squares: Float64Array;
}

export function emptySums(sources: number): RatioSums {
  return { pairs: new Float64Array(sources), ratios: new Float64Array(sources), squares: new Float64Array(sources) };
}

export function stress({ adjacency, positions }: Drawing, { effort, nodes }: Sampling, report: Report): Score {
  const { nodeCount } = adjacency;
  const search = new MultiSearch(adjacency);
  const sums = emptySums(nodeCount);
  const budget = effort * WORK_BUDGET;
  let done = 0;
  let pairs = 0;
  let nextReport = 0;
  while (done < nodeCount && search.work + pairs < budget) {
    const sources = nodes.subarray(done, done + SOURCES_AT_ONCE);
    const addLevel = levelAdder(positions, sources, sums, done);
    search.run(sources, (reached, masks, count, hops) => {
      pairs += addLevel(reached, masks, count, hops);
      if (pairs < nextReport) return;
      nextReport = pairs + PAIRS_PER_REPORT;
      const spent = Math.min((search.work + pairs) / budget, pairs / (SOURCES_AT_ONCE * nodeCount));
      report(Math.min(1, Math.max(done / nodeCount, spent)));
    });
    done += sources.length;
  }
  const { value, variance } = stressOf(sums, done, nodeCount - 1);
  return done === nodeCount ? { value } : { value, standardError: Math.sqrt(variance * (1 - done / nodeCount)) };
}

/** Adds one level of a search to the sums from `first` on, and returns the number of pairs in it. */
function levelAdder(
  positions: Positions,
  sources: Uint32Array,
  { pairs, ratios, squares }: RatioSums,
  first: number,
): (...level: Parameters<LevelVisitor>) => number {
  const xs = Float64Array.from(sources, (source) => positions[2 * source]);
  const ys = Float64Array.from(sources, (source) => positions[2 * source + 1]);
  return (nodes, masks, count, hops) => {
    const perHop = 1 / hops;
    let added = 0;
    for (let index = 0; index < count; index++) {
      const x = positions[2 * nodes[index]];
      const y = positions[2 * nodes[index] + 1];
      for (let mask = masks[index]; mask !== 0; mask &= mask - 1, added++) {
        const bit = lowestBit(mask);
        const dx = xs[bit] - x;
        const dy = ys[bit] - y;
        const ratio = Math.sqrt(dx * dx + dy * dy) * perHop;
        pairs[first + bit]++;
        ratios[first + bit] += ratio;
        squares[first + bit] += ratio * ratio;
      }
    }
    return added;
  };
}

/** The mean over the sources, each of which was paired with `partners` nodes, and the variance of that mean. */
export function stressOf(sums: RatioSums, sources: number, partners: number): { value: number; variance: number } {
  if (partners < 1) return { value: 0, variance: 0 };
  const scale = bestScale(sums, sources);
  let sum = 0;
  let squares = 0;
  for (let source = 0; source < sources; source++) {
    const error = sums.pairs[source] - 2 * scale * sums.ratios[source] + scale * scale * sums.squares[source];
    sum += error / partners;
    squares += (error / partners) ** 2;
  }
  return { value: Math.max(0, sum / sources), variance: varianceOfMean(sources, sum, squares) };
}

function bestScale({ ratios, squares }: RatioSums, sources: number): number {
  const total = (values: Float64Array): number => values.subarray(0, sources).reduce((sum, value) => sum + value, 0);
  const totalSquares = total(squares);
  return totalSquares > 0 ? total(ratios) / totalSquares : 0;
}
