import { indicesBelow } from '../ascending-order';
import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import { unmonitored, type Monitor } from '../monitor';
import { seededRandom } from '../random';
import { shuffledIndices } from '../shuffle';
import { scoredLayout } from './metric-input';
import { METRICS } from './metric-table';
import { METRIC_NAMES, type Scores } from './scores';

export interface ScoreOptions {
  /** Measure every node and pair, however large the graph. */
  exact?: boolean;
  /** Picks the sample. Layouts of one graph scored with one seed share theirs, which makes differences sharper. */
  seed?: number;
}

/** Within both, every score is exact. Beyond, each takes as large a sample as its budget allows. */
const SMALL_NODES = 5000;
const SMALL_EDGES = 20_000;

export function scoreLayout(
  adjacency: Adjacency,
  positions: Positions,
  { exact = false, seed = 1 }: ScoreOptions = {},
  monitor: Monitor = unmonitored,
): Scores {
  const { nodeCount, offsets } = adjacency;
  exact ||= nodeCount <= SMALL_NODES && offsets[nodeCount] / 2 <= SMALL_EDGES;
  const nodes = exact ? indicesBelow(nodeCount) : shuffledIndices(nodeCount, seededRandom(seed));
  const layout = scoredLayout(adjacency, positions);
  const scores = METRIC_NAMES.map((name, index) => {
    const report = (fraction: number): void => monitor.progress('Scoring', (index + fraction) / METRIC_NAMES.length);
    report(0);
    return [name, METRICS[name].measure(layout, { effort: exact ? Infinity : 1, seed, nodes }, report)];
  });
  return Object.fromEntries(scores) as Scores;
}
