import { describe, expect, test } from 'vitest';
import { componentsOf } from '../../../src/core/analysis/components';
import { degrees } from '../../../src/core/analysis/degree';
import { shortestPath } from '../../../src/core/analysis/shortest-path';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { findColumn } from '../../../src/core/graph/columns';
import { idAt } from '../../../src/core/graph/ids';
import { roadTopology } from '../../../src/core/samples/road';
import { buildSample, numbered, SAMPLE_NAMES, SAMPLES } from '../../../src/core/samples/sample-table';
import { socialTopology } from '../../../src/core/samples/social';

function expectSimpleAndConnected(topology, nodeCount) {
  const adjacency = adjacencyOf(topology);
  expect([...componentsOf(adjacency).sizes]).toEqual([nodeCount]);
  expect(adjacency.neighbours.length).toBe(2 * topology.sources.length);
}

test.each(SAMPLE_NAMES)('%s has the size that the table gives, in one piece', (name) => {
  expectSimpleAndConnected(buildSample(name), SAMPLES[name].nodes);
});

describe.each([roadTopology, socialTopology])('%o', (generate) => {
  test('makes any size', () => {
    for (let nodeCount = 1; nodeCount < 300; nodeCount++)
      expectSimpleAndConnected(generate(nodeCount, nodeCount), nodeCount);
  });

  test('depends on the seed alone', () => {
    expect([...generate(500, 2).targets]).toEqual([...generate(500, 2).targets]);
    expect([...generate(500, 2).targets]).not.toEqual([...generate(500, 3).targets]);
  });
});

test('roads are long and have no hubs, and a social graph is the opposite', () => {
  const [road, social] = [roadTopology(20_000), socialTopology(20_000)];
  expect(Math.max(...degrees(numbered(road)))).toBe(4);
  expect(Math.max(...degrees(numbered(social)))).toBeGreaterThan(50);
  expect(shortestPath(adjacencyOf(road), 0, 19_999).length).toBeGreaterThan(100);
  expect(shortestPath(adjacencyOf(social), 0, 19_999).length).toBeLessThan(12);
});

test('the Tower of Hanoi takes 127 moves, and each state knows its distance', () => {
  const graph = buildSample('hanoi');
  const adjacency = adjacencyOf(graph);
  const moves = findColumn(graph.nodeColumns, 'moves from the start').values;
  expect(graph.edgeCount).toBe((3 * (3 ** 7 - 1)) / 2);
  expect(moves.at(-1)).toBe(127);
  for (let state = 0; state < 3 ** 7; state += 31)
    expect(shortestPath(adjacency, 0, state).length - 1).toBe(moves[state]);
});

test('each edge of the Collatz tree follows the rule', () => {
  const { ids, sources, targets } = buildSample('collatz');
  const numbersAt = (ends) => Array.from(ends, (node) => Number(idAt(ids, node)));
  expect(numbersAt(targets)).toEqual(numbersAt(sources).map((value) => (value % 2 ? 3 * value + 1 : value / 2)));
});
