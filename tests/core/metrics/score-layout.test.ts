import { describe, expect, test } from 'vitest';
import { Cancelled } from '../../../src/core/errors';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { preservationColumn } from '../../../src/core/metrics/node-preservation';
import { createProbe } from '../../../src/core/metrics/probe';
import { scoreLayout } from '../../../src/core/metrics/score-layout';
import { METRIC_NAMES } from '../../../src/core/metrics/scores';
import { socialTopology } from '../../../src/core/samples/social';
import { jitteredLattice, randomPositions, randomTopology, smoothedPositions } from '../../support/drawings';
import { adjacencyFrom } from '../../support/graphs';
import { plainMetrics } from './plain-metrics';

const valuesOf = (scores) => METRIC_NAMES.map((name) => scores[name].value);
const edgesOf = (text) => text.split(' ').map((edge) => [...edge].map(Number));
const SQUARE = Float32Array.of(0, 0, 1, 0, 1, 1, 0, 1);

describe('cases worked out on paper', () => {
  test('a straight path is perfect', () => {
    const scores = scoreLayout(adjacencyFrom(4, edgesOf('01 12 23')), Float32Array.of(0, 0, 3, 4, 6, 8, 9, 12));
    valuesOf(scores).forEach((value, index) => expect(value).toBeCloseTo([0, 1, 1, 1, 1][index], 9));
  });

  test('a square with both diagonals', () => {
    const scores = scoreLayout(adjacencyFrom(4, edgesOf('01 12 23 30 02 13')), SQUARE);
    expect(scores.stress.value).toBeCloseTo(1 - (4 + 2 * Math.SQRT2) ** 2 / (6 * 8), 9);
    expect(scores.crosslessness.value).toBeCloseTo(1 - Math.sqrt(1 / 3), 9);
    expect(scores.minAngle.value).toBeCloseTo(45 / 120, 9);
  });

  test('an edge that ends on another does not cross it', () => {
    const touching = Float32Array.of(0, 0, 2, 0, 1, 0, 1, 1);
    expect(scoreLayout(adjacencyFrom(4, edgesOf('01 23')), touching).crosslessness.value).toBe(1);
  });

  test.each([0, 1, 2, 30_000])('%i nodes with no edges have the best scores, and no adjusted ones', (nodeCount) => {
    const scores = scoreLayout(adjacencyFrom(nodeCount, []), randomPositions(nodeCount));
    expect(Object.values(scores)).toEqual([0, 1, 1, 1, 1].map((value) => ({ value, adjusted: null })));
  });

  test('nodes at one point have the worst stress and angles', () => {
    const scores = scoreLayout(adjacencyOf(socialTopology(8000)), new Float32Array(16_000));
    expect([scores.stress.value, scores.minAngle.value]).toEqual([1, 0]);
    expect(scores.np1.value).toBeLessThan(0.01);
  });

  test('a wheel with a huge hub', () => {
    const rim = 50_000;
    const spokes = Array.from({ length: rim }, (_, node) => [rim, node]);
    const positions = new Float32Array(2 * rim + 2);
    for (let at = 0; at < 2 * rim; at++)
      positions[at] = (at & 1 ? Math.sin : Math.cos)(((at >> 1) * 2 * Math.PI) / rim);
    const scores = scoreLayout(
      adjacencyFrom(rim + 1, [...spokes, ...spokes.map(([, a]) => [a, (a + 1) % rim])]),
      positions,
    );
    // Chords of a circle have a mean of 4/π and a mean square of 2. A rim node's nearest are two neighbours and a stranger.
    [1 - 8 / Math.PI ** 2, 0.5, 1, 1, 0.75].forEach((value, index) =>
      expect(valuesOf(scores)[index]).toBeCloseTo(value, 2),
    );
  });
});

describe.each([
  ['sparse, in pieces', randomTopology(150, 110), randomPositions(150)],
  ['dense, with loops and repeats', randomTopology(40, 300), randomPositions(40)],
  ['with hubs', socialTopology(130), smoothedPositions(adjacencyOf(socialTopology(130)), 1)],
  ['with a far outlier', randomTopology(90, 140), randomPositions(90).fill(3000, 0, 1)],
])('a graph that is %s', (_, topology, positions) => {
  const plain = plainMetrics(topology, positions);
  const adjacency = adjacencyOf(topology);

  test('scores exactly as the plain formulas do', () => {
    const scores = scoreLayout(adjacency, positions);
    for (const name of METRIC_NAMES) {
      expect(scores[name].value, name).toBeCloseTo(plain[name], 6);
      expect(scores[name].standardError, name).toBeUndefined();
    }
  });

  test('has the plain preservation at each node', () => {
    expect([...preservationColumn(adjacency, positions).values]).toEqual(plain.keptByNode);
  });

  test('is probed to the same values', () => {
    const { stress, np1 } = createProbe(adjacency)(positions);
    expect([np1.value, np1.standardError]).toEqual([expect.closeTo(plain.np1, 9), undefined]);
    expect(Math.abs(stress.value - plain.stress)).toBeLessThan(1e-9 + 2 * (stress.standardError ?? 0));
  });
});

describe('a long run', () => {
  const { topology, positions } = jitteredLattice(80, 2);
  const adjacency = adjacencyOf(topology);

  test('reports progress that only rises', () => {
    const fractions = [];
    scoreLayout(adjacency, positions, {}, { progress: (_, fraction) => fractions.push(fraction), notice() {} });
    expect(fractions.length).toBeGreaterThan(10);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBeLessThanOrEqual(1);
  });

  test('can be stopped part of the way', () => {
    const progress = (_, fraction) => {
      if (fraction > 0.01) throw new Cancelled();
    };
    expect(() => scoreLayout(adjacency, positions, { exact: true }, { progress, notice() {} })).toThrow(Cancelled);
  });
});
