import { componentsOf } from '../analysis/components';
import { degreeOf, type Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import { breadthFirst, inverseOf } from '../graph/renumber';
import { seededRandom } from '../random';
import { shuffledIndices } from '../shuffle';
import { lowestBit, MultiSearch } from './breadth-first';
import { scoredLayout } from './metric-input';
import { meanOverNodes } from './node-mean';
import { Preservation } from './preservation';
import { scoreFrom, type Estimate, type Score, type Scores } from './scores';
import { adjustedStressOf, emptySums, stressOf, type SampledMean } from './stress';

export type Probe = (positions: Positions) => Pick<Scores, 'stress' | 'np1'>;

const TARGETS = 2000;
const NEIGHBOURHOODS = 1000;
const MOST_SOURCES = 128;
const FEWEST_SOURCES = 8;
/** In nodes and edges visited. */
const SEARCH_BUDGET = 20_000_000;

/** Hops from each source to each target, a source at a time; 0 where there is no path. */
interface PairSample {
  sources: Uint32Array;
  targets: Uint32Array;
  hops: Uint32Array;
}

/**
 * Rough scores for many layouts of one graph, such as the frames of a run. The graph is searched once, and every call
 * measures the same pairs and nodes, so a trend shows without the noise of sampling.
 */
export function createProbe(adjacency: Adjacency, seed = 1): Probe {
  const { nodeCount } = adjacency;
  const order = shuffledIndices(nodeCount, seededRandom(seed));
  const components = componentsOf(adjacency);
  const connected = order.filter((node) => degreeOf(adjacency, node) > 0);
  const pairs = samplePairs(adjacency, connected);
  const population = connected.length;
  const sampling = { effort: 1, nodes: connected.slice(0, NEIGHBOURHOODS) };
  return (positions) => {
    const preservation = new Preservation(scoredLayout(adjacency, positions, components), 1);
    return {
      stress: sampledStress(pairs, positions, population),
      np1: meanOverNodes(preservation, sampling, () => {}, population),
    };
  };
}

function samplePairs(given: Adjacency, shuffled: Uint32Array): PairSample {
  const { adjacency, order } = breadthFirst(given);
  const ranks = inverseOf(order);
  const affordable = Math.floor(SEARCH_BUDGET / (1 + adjacency.nodeCount + adjacency.neighbours.length));
  const targets = shuffled.slice(0, TARGETS);
  const sources = targets.subarray(0, Math.max(FEWEST_SOURCES, Math.min(MOST_SOURCES, affordable)));
  const hops = new Uint32Array(sources.length * targets.length);
  const slots = new Int16Array(adjacency.nodeCount).fill(-1);
  targets.forEach((target, slot) => (slots[ranks[target]] = slot));
  const search = new MultiSearch(adjacency);
  for (let first = 0; first < sources.length;) {
    const batch = sources.subarray(first, first + search.width).map((source) => ranks[source]);
    search.run(batch, (nodes, masks, count, level) => {
      for (let index = 0; index < count; index++) {
        const slot = slots[nodes[index]];
        if (slot < 0) continue;
        for (let mask = masks[index]; mask !== 0; mask &= mask - 1) {
          hops[(first + lowestBit(mask)) * targets.length + slot] = level;
        }
      }
    });
    first += batch.length;
  }
  return { sources, targets, hops };
}

/** The pairs are drawn from the `population` of nodes that have an edge. */
function sampledStress({ sources, targets, hops }: PairSample, positions: Positions, population: number): Score {
  const sums = emptySums(sources.length);
  sources.forEach((source, row) => {
    for (let slot = 0; slot < targets.length; slot++) {
      const distance = hops[row * targets.length + slot];
      if (distance === 0) continue;
      const dx = positions[2 * targets[slot]] - positions[2 * source];
      const dy = positions[2 * targets[slot] + 1] - positions[2 * source + 1];
      const ratio = Math.sqrt(dx * dx + dy * dy) / distance;
      sums.pairs[row]++;
      sums.ratios[row] += ratio;
      sums.squares[row] += ratio * ratio;
    }
  });
  const estimate = ({ value, variance }: SampledMean, share = 1): Estimate => {
    if (sources.length === population) return { value: share * value };
    // The targets are a sample too, from nodes that vary as the sources do.
    return { value: share * value, standardError: share * Math.sqrt(variance * (1 + sources.length / targets.length)) };
  };
  const nodeCount = positions.length / 2;
  const pairShare = (population * (population - 1)) / (nodeCount * (nodeCount - 1)) || 0;
  const adjusted = adjustedStressOf(sums, sources.length);
  return scoreFrom(
    estimate(stressOf(sums, sources.length, targets.length - 1), pairShare),
    adjusted && estimate(adjusted),
  );
}
