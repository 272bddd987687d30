// Louvain finds communities in any graph. These are compared with those of random graphs that have the same degrees.
import type { Links } from '../analysis/links';
import { communitiesOf, COMMUNITY_SEED } from '../analysis/louvain/louvain';
import { portion, type Monitor } from '../monitor';
import { seededRandom } from '../random';
import { chanceModularity, modularityOf } from './modularity';
import { rewired } from './rewire';

/** Small graphs vary more and cost less, so they are rewired more often: for about this many edges in all. */
const TRIALS = { edges: 200_000, least: 1, most: 20 };
/** Communities are real past so many standard deviations, and this share of the way from chance to 0 or 1. */
const MARGIN = { deviations: 2.5, share: 0.05 };
/** A graph with more edges is not rewired if its modularity lies this far from the formula's towards 1. */
const OBVIOUS = { edges: 500_000, excess: 0.15 };

export interface ChanceTest {
  readonly modularity: number;
  /** The mean over rewired graphs; absent where the answer was plain without them. */
  readonly byChance?: number;
  readonly stronger: boolean;
}

/** Tests the graph's communities, of which `labels` may be any that are known. `null` where there is nothing to test. */
export function testAgainstChance(
  links: Links,
  labels: ArrayLike<number>,
  monitor: Monitor,
  resolution = 1,
): ChanceTest | null {
  const edgeCount = links.neighbours.length / 2;
  if (edgeCount === 0) return null;
  const known = modularityOf(links, labels, resolution);
  const bound = chanceModularity((2 * edgeCount) / links.nodeCount);
  const isPlain = !links.values && resolution === 1;
  if (isPlain && edgeCount > OBVIOUS.edges && bound < 1 && known > bound + OBVIOUS.excess * (1 - bound)) {
    return { modularity: known, stronger: true };
  }

  const bestOf = (graph: Links, part: Monitor): number =>
    modularityOf(graph, communitiesOf(graph, COMMUNITY_SEED, part, resolution).labels, resolution);
  const trials = Math.max(TRIALS.least, Math.min(TRIALS.most, Math.round(TRIALS.edges / edgeCount)));
  const random = seededRandom(COMMUNITY_SEED);
  const found = Array.from({ length: trials }, (_, trial) => {
    const [start, middle, end] = [0, 0.5, 1].map((share) => (trial + share) / (trials + 1));
    return bestOf(rewired(links, random, portion(monitor, start, middle)), portion(monitor, middle, end));
  });
  const byChance = found.reduce((sum, value) => sum + value) / trials;
  const deviation = Math.sqrt(found.reduce((sum, value) => sum + (value - byChance) ** 2, 0) / Math.max(1, trials - 1));
  const margin = Math.max(
    MARGIN.deviations * deviation,
    MARGIN.share * Math.min(Math.abs(byChance), 1 - byChance),
    1e-9,
  );
  // The known ones may be out of date, and that is no fault of the graph.
  const modularity =
    known > byChance + margin ? known : Math.max(known, bestOf(links, portion(monitor, trials / (trials + 1), 1)));
  return { modularity, byChance, stronger: modularity > byChance + margin };
}
