import { describe, expect, test } from 'vitest';
import { indicesBelow } from '../../../src/core/ascending-order';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { METRICS } from '../../../src/core/metrics/metric-table';
import { scoredLayout } from '../../../src/core/metrics/metric-input';
import { createProbe } from '../../../src/core/metrics/probe';
import { scoreLayout } from '../../../src/core/metrics/score-layout';
import { adjustedOf, METRIC_NAMES } from '../../../src/core/metrics/scores';
import { seededRandom } from '../../../src/core/random';
import { socialTopology } from '../../../src/core/samples/social';
import { shuffledIndices } from '../../../src/core/shuffle';
import { jitteredLattice, randomTopology, smoothedPositions } from '../../support/drawings';

const SEEDS = [...indicesBelow(30)];
/** Makes a graph of a few thousand nodes as thinly sampled as one of a million, while its exact scores stay cheap. */
const EFFORT = 0.004;

function drawingOf(topology, positions = smoothedPositions(adjacencyOf(topology))) {
  return scoredLayout(adjacencyOf(topology), positions);
}

/** Errors are honest when they are about as large as the misses: neither much smaller nor uselessly larger. */
function expectHonest(estimates, exact) {
  const misses = estimates.map(({ value, standardError }) => Math.abs(value - exact) / standardError);
  expect(misses.filter((miss) => miss < 2).length / misses.length).toBeGreaterThanOrEqual(0.8);
  expect(Math.max(...misses)).toBeLessThan(5);
  expect(Math.max(...misses)).toBeGreaterThan(0.7);
}

const lattice = jitteredLattice(55, 1.6);

describe.each([
  ['a lattice', drawingOf(lattice.topology, lattice.positions)],
  ['a social graph', drawingOf(socialTopology(3000))],
  ['a graph in many pieces', drawingOf(randomTopology(5000, 3000))],
])('on %s', (_, drawing) => {
  const { adjacency, positions } = drawing;
  const exact = scoreLayout(adjacency, positions, { exact: true });

  test.each(METRIC_NAMES)('the standard error of %s covers the exact value', (name) => {
    const estimates = SEEDS.map((seed) => {
      const nodes = shuffledIndices(adjacency.nodeCount, seededRandom(seed));
      return METRICS[name].measure(drawing, { effort: EFFORT, seed, nodes }, () => {});
    });
    expectHonest(estimates, exact[name].value);
    expectHonest(estimates.map(adjustedOf), adjustedOf(exact[name]).value);
  });

  test("the probe's errors cover the exact values", () => {
    const probed = SEEDS.map((seed) => createProbe(adjacency, seed)(positions));
    for (const name of ['stress', 'np1'])
      expectHonest(
        probed.map((scores) => scores[name]),
        exact[name].value,
      );
  });
});

test('a large graph gets estimates that depend on the seed alone', () => {
  const { adjacency, positions } = drawingOf(socialTopology(80_000));
  const [first, again, other] = [1, 1, 2].map((seed) => scoreLayout(adjacency, positions, { seed }));
  expect(again).toEqual(first);
  for (const name of METRIC_NAMES) {
    expect(other[name].value, name).not.toBe(first[name].value);
    expect(first[name].standardError, name).toBeLessThan(0.02);
    expect(Math.abs(other[name].value - first[name].value), name).toBeLessThan(5 * first[name].standardError);
  }
});
