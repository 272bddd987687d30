// Crosslessness (Purchase, "Metrics for Graph ScoredLayout Aesthetics", 2002): 1 − √(crossings / pairs of edges that could
// cross). An estimate counts all crossings within a random subset of the edges. Where edges are short the sweep skips
// nearly every pair, so the subset can be large enough to catch crossings that random pairs would never find.
// The adjusted score also counts edges that touch or overlap, and takes only edges of one component as able to cross.
import type { Partition } from '../analysis/partition';
import { degreeOf, type Adjacency } from '../graph/adjacency';
import { seededRandom, type Random } from '../random';
import { crossingsAmong } from './crossings';
import type { ScoredLayout, ReportProgress, Sampling } from './metric-input';
import { scoreFrom, type Estimate, type Score } from './scores';

const TEST_BUDGET = 40_000_000;
const FIRST_SUBSET = 3000;
const LARGEST_SUBSET = 300_000;

export function crosslessness(
  { adjacency, positions, components }: ScoredLayout,
  { effort, seed }: Sampling,
  report: ReportProgress,
): Score {
  const edgeCount = adjacency.offsets[adjacency.nodeCount] / 2;
  const adjacent = adjacentPairs(adjacency);
  const possible = pairsOf(edgeCount) - adjacent;
  if (possible <= 0) return scoreFrom({ value: 1 }, null);
  const random = seededRandom(seed);
  const subsetOf = (size: number): Uint32Array => randomEdges(adjacency, size / edgeCount, random);
  let size = edgeCount;
  if (Number.isFinite(effort)) {
    const { tests, ties } = crossingsAmong(subsetOf(FIRST_SUBSET), positions, () => report(0));
    size = Math.min(LARGEST_SUBSET, FIRST_SUBSET * Math.sqrt((effort * TEST_BUDGET) / Math.max(tests, ties)));
  }
  const { perEdge, contactsPerEdge } = crossingsAmong(subsetOf(size), positions, report);
  const met = perEdge.map((crossings, edge) => crossings + contactsPerEdge[edge]);
  const within = pairsWithin(components, adjacency) - adjacent;
  return scoreFrom(estimateOf(perEdge, edgeCount, possible), within > 0 ? estimateOf(met, edgeCount, within) : null);
}

function estimateOf(perEdge: Uint32Array, edgeCount: number, possible: number): Estimate {
  const crossings = perEdge.reduce((sum, count) => sum + count, 0) / 2;
  const sharePerCrossing = pairsOf(edgeCount) / pairsOf(perEdge.length) / possible;
  const valueAt = (count: number): number => 1 - Math.sqrt(Math.min(1, Math.max(0, count * sharePerCrossing)));
  const value = valueAt(crossings);
  if (perEdge.length === edgeCount) return { value };

  // The jackknife variance of the count, plus one crossing, since finding none does not prove that there are none.
  const mean = (2 * crossings) / perEdge.length;
  const variance = perEdge.reduce((sum, count) => sum + (count - mean) ** 2, 1);
  const error = Math.sqrt(variance * (1 - perEdge.length / edgeCount));
  return { value, standardError: Math.max(valueAt(crossings - error) - value, value - valueAt(crossings + error)) };
}

function pairsOf(count: number): number {
  return (count * (count - 1)) / 2;
}

function pairsWithin({ count, labels }: Partition, adjacency: Adjacency): number {
  const ends = new Float64Array(count);
  for (let node = 0; node < labels.length; node++) ends[labels[node]] += degreeOf(adjacency, node);
  return ends.reduce((sum, each) => sum + pairsOf(each / 2), 0);
}

function adjacentPairs(adjacency: Adjacency): number {
  let pairs = 0;
  for (let node = 0; node < adjacency.nodeCount; node++) pairs += pairsOf(degreeOf(adjacency, node));
  return pairs;
}

/** The ends of a subset that holds each edge with the given chance. It jumps from one chosen entry to the next. */
function randomEdges({ nodeCount, offsets, neighbours }: Adjacency, chance: number, random: Random): Uint32Array {
  const skipped = (): number => (chance >= 1 ? 0 : Math.floor(Math.log(1 - random()) / Math.log(1 - chance)));
  const ends = new Uint32Array(offsets[nodeCount]);
  let count = 0;
  for (let node = 0, at = skipped(); at < offsets[nodeCount]; at += 1 + skipped()) {
    while (offsets[node + 1] <= at) node++;
    if (neighbours[at] < node) continue;
    ends[count++] = node;
    ends[count++] = neighbours[at];
  }
  return ends.subarray(0, count);
}
