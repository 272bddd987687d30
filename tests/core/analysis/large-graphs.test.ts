import { expect, test } from 'vitest';
import { cpuAnalyses } from '../../../src/compute/cpu/cpu-analyses';
import { betweenness } from '../../../src/core/analysis/centrality/betweenness';
import { closeness } from '../../../src/core/analysis/centrality/closeness';
import { clustering } from '../../../src/core/analysis/centrality/clustering';
import { diameterOf } from '../../../src/core/analysis/diameter';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { breadthFirst } from '../../../src/core/graph/renumber';
import { unmonitored } from '../../../src/core/monitor';
import { seededRandom } from '../../../src/core/random';
import { numbered } from '../../../src/core/samples/sample-table';
import { socialTopology } from '../../../src/core/samples/social';
import { randomTopology } from '../../support/drawings';
import { adjacencyFrom, topologyOf } from '../../support/graphs';
import { analysed } from './analysed';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const contextOf = (graph) => ({ graph, adjacency: adjacencyOf(graph), monitor: unmonitored, kernels: cpuAnalyses(1) });

function withWeights(graph, weightOf) {
  return { ...graph, edgeColumns: [{ name: 'w', type: 'number', values: Float64Array.from(graph.sources, weightOf) }] };
}

/** Every third edge is turned round, and a triangle lies apart. */
function social(nodeCount, directed) {
  const { sources, targets } = socialTopology(nodeCount);
  const edges = [...sources].map((source, at) => (at % 3 ? [source, targets[at]] : [targets[at], source]));
  const apart = [0, 1, 2].map((corner) => [nodeCount + corner, nodeCount + ((corner + 1) % 3)]);
  return { ...numbered(topologyOf(nodeCount + 3, [...edges, ...apart])), directed };
}

test.each(['betweenness', 'closeness', 'eigenvector', 'clustering'])('%s has the same bytes on any threads', (name) => {
  const graph = withWeights(social(name.endsWith('ness') ? 900 : 9000, true), seededRandom(1));
  for (const options of [{ undirected: true }, { weight: 'w' }]) {
    const [alone, shared] = [1, 3].map((threads) => analysed(name, graph, options, threads).values);
    expect(sum(alone)).toBeGreaterThan(0);
    expect(shared).toEqual(alone);
  }
});

test.each([
  ['betweenness', false, 0.2, betweenness],
  ['betweenness', true, 0.25, betweenness],
  ['closeness', false, 0.015, closeness],
  ['closeness', true, 0.05, closeness],
])('a sample gives %s, with direction %s, to within %s', (_, directed, allowed, centrality) => {
  const graph = social(2000, directed);
  const context = contextOf(graph);
  const exact = centrality(context, graph);
  const { values, estimate } = centrality(context, graph, { exact: 0, sample: 6e6 });
  expect(exact.estimate).toBeUndefined();
  expect(estimate).toMatch(/^from the paths of \d{3} nodes$/);
  expect(sum(values.map((value, node) => Math.abs(value - exact.values[node]))) / sum(exact.values)).toBeLessThan(
    allowed,
  );
  expect(sum(values) / sum(exact.values)).toBeCloseTo(1, 1);
  values.slice(-3).forEach((value, at) => expect(value).toBeCloseTo(exact.values[2000 + at], 12));
  expect(centrality({ ...context, kernels: cpuAnalyses(3) }, graph, { exact: 0, sample: 6e6 }).values).toEqual(values);
});

test('clustering samples the neighbours in a dense graph', () => {
  const graph = numbered(randomTopology(400, 40_000));
  const exact = clustering(contextOf(graph)).values;
  const { values, estimate } = clustering(contextOf(graph), graph, 1.5e6);
  expect(estimate).toContain('one in 4');
  expect(values).not.toEqual(exact);
  expect(sum(values) / sum(exact)).toBeCloseTo(1, 1);
});

test('betweenness holds where there are more shortest paths than a double can count', () => {
  // A chain of diamonds, with 2¹¹⁰⁰ paths from end to end. Joint j has 3j nodes on one side, and halves two pairs of corners.
  const diamonds = 1100;
  const edges = Array.from({ length: diamonds }, (_, at) =>
    [1, 2].flatMap((side) => [0, 3].map((joint) => [3 * at + side, 3 * at + joint])),
  ).flat();
  const nodeCount = 3 * diamonds + 1;
  const { values } = analysed('betweenness', numbered(topologyOf(nodeCount, edges)));
  const share = 2 / ((nodeCount - 1) * (nodeCount - 2));
  for (const joint of [1, 400, 1099]) {
    expect(values[3 * joint]).toBeCloseTo(share * (9 * joint * (diamonds - joint) + 1), 12);
    expect(values[3 * joint + 1]).toBeCloseTo((share * (3 * joint + 1) * (3 * (diamonds - joint) - 2)) / 2, 12);
  }
});

test('a diameter that takes too long is given as bounds', () => {
  const ring = breadthFirst(
    adjacencyFrom(
      101,
      Array.from({ length: 101 }, (_, node) => [node, (node + 1) % 101]),
    ),
  );
  expect(diameterOf(ring, unmonitored)).toEqual({ atLeast: 50, atMost: 50 });
  const { atLeast, atMost } = diameterOf(ring, unmonitored, 0);
  expect(atLeast).toBe(50);
  expect(atMost).toBeGreaterThan(50);
});

test('weights that an analysis cannot take, and a direction with no cycle, are refused in words', () => {
  const chain = {
    ...numbered(
      topologyOf(3, [
        [0, 1],
        [1, 2],
      ]),
    ),
    directed: true,
  };
  const weighing = (name, value) => () =>
    analysed(
      name,
      withWeights(chain, () => value),
      { weight: 'w' },
    );
  expect(weighing('betweenness', 0)).toThrow('"w" must be above 0 here, and one is 0');
  expect(weighing('community', -2)).toThrow('must be 0 or more');
  expect([...weighing('strength', -2)().values]).toEqual([-2, -4, -2]);
  expect([...weighing('strength', NaN)().values]).toEqual([1, 2, 1]);
  expect(() => analysed('eigenvector', chain)).toThrow('Ignore the direction');
  expect(() => analysed('closeness', chain, { weight: 'km' })).toThrow('no attribute "km"');
});
