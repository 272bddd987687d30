import { describe, expect, test } from 'vitest';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { createProbe } from '../../../src/core/metrics/probe';
import { scoreLayout } from '../../../src/core/metrics/score-layout';
import { adjustedOf, hasAllAdjusted, METRIC_NAMES, withAllAdjusted } from '../../../src/core/metrics/scores';
import { socialTopology } from '../../../src/core/samples/social';
import { randomPositions, smoothedPositions } from '../../support/drawings';
import { adjacencyFrom } from '../../support/graphs';
import { plainMetrics } from './plain-metrics';

const edgesOf = (text) => text.split(' ').map((edge) => [...edge].map(Number));
const adjustedValues = (scores) => METRIC_NAMES.map((name) => adjustedOf(scores[name])?.value ?? null);
const scoresOf = (edges, points) =>
  scoreLayout(adjacencyFrom(points.length / 2, edgesOf(edges)), Float32Array.from(points));

describe('what lies apart from a drawing does not change its scores', () => {
  const SIZE = 150;
  const topology = socialTopology(SIZE);
  const edges = Array.from(topology.sources, (source, edge) => [source, topology.targets[edge]]);
  const points = Array.from(smoothedPositions(adjacencyOf(topology), 1));
  const extent = Math.max(...points.map(Math.abs));
  // Whole numbers, so that a copy can be moved without rounding.
  const places = points.map((value) => Math.round((1e5 * value) / extent));
  const plain = plainMetrics(topology, places);
  const afar = (count) => Array.from(randomPositions(count), (value) => 1e6 + 1e4 * value);
  const pairs = (count) => Array.from({ length: count }, (_, pair) => [SIZE + 2 * pair, SIZE + 2 * pair + 1]);
  const rungs = (count) => pairs(count).flatMap((_, pair) => [1e6 + 50 * pair, 0, 1e6 + 50 * pair, 10]);

  test.each([
    ['isolated nodes', [], afar(600)],
    ['so many isolated nodes that scores are sampled', [], afar(20_000)],
    ['lone edges', pairs(900), rungs(900)],
    ['a copy of it', edges.map((ends) => ends.map((node) => node + SIZE)), places.map((value) => value + 1e6)],
  ])('%s', (_, moreEdges, morePlaces) => {
    const positions = Float32Array.from([...places, ...morePlaces]);
    const adjacency = adjacencyFrom(positions.length / 2, [...edges, ...moreEdges]);
    const scores = scoreLayout(adjacency, positions);
    const alone = adjustedValues(scoreLayout(adjacencyOf(topology), Float32Array.from(places)));
    expect(alone[0]).toBeCloseTo(plain.stress, 6);
    expect(adjustedValues(scores)).toEqual(alone.map((value) => expect.closeTo(value, 5)));
    expect(scores.stress.value).toBeLessThan(0.51 * plain.stress);
    const probed = adjustedOf(createProbe(adjacency)(positions).stress);
    expect(Math.abs(probed.value - plain.stress)).toBeLessThan(3 * probed.standardError);
  });
});

test.each([
  ['one edge', '01', METRIC_NAMES],
  ['separate edges', '01 23', METRIC_NAMES],
  ['a complete graph', '01 02 03 12 13 23', ['np1', 'np2']],
  ['a triangle', '01 12 20', ['np1', 'np2', 'crosslessness']],
  ['a star', '01 02 03 04', ['np2', 'crosslessness']],
  ['a path', '01 12 23 34', []],
])('%s has no score that every layout would win', (_, edges, undefinedNames) => {
  const scores = scoresOf(edges, randomPositions(5));
  expect(METRIC_NAMES.filter((name) => adjustedOf(scores[name]) === null)).toEqual([...undefinedNames]);
});

describe('hiding things earns nothing', () => {
  test.each([12, 5200])('%i nodes on one spot have the worst of every score', (count) => {
    const path = Array.from({ length: count - 1 }, (_, node) => [node, node + 1]);
    const scores = scoreLayout(adjacencyFrom(count, path), new Float32Array(2 * count));
    expect(scores.crosslessness.value).toBe(1);
    expect(adjustedValues(scores)).toEqual([1, 0, 0, expect.closeTo(0, 3), 0]);
  });

  test('neighbours that coincide are neither kept nor well spread', () => {
    const { np1, minAngle } = scoresOf('01 12 23', [0, 0, 0, 0, -5, 0, -9, 0]);
    // Node 0 loses its one neighbour, and node 1 one of its two. Node 2 may take either of them.
    expect(np1.value - np1.adjusted.value).toBeCloseTo((1 + 2 / 3) / 4, 9);
    expect([minAngle.value, minAngle.adjusted.value]).toEqual([1, 0.5]);
  });

  test.each([
    ['overlap along x', [0, 0, 2, 0, 3, 0, 1, 0], 0],
    ['overlap along y', [0, 0, 0, 2, 0, 3, 0, 1], 0],
    ['touch', [0, 0, 2, 0, 1, 1, 1, 0], 0],
    ['follow each other along y', [0, 0, 0, 1, 0, 2, 0, 3], 1],
    ['would touch if one were longer', [0, 0, 2, 2, 1, 5, 1, 2], 1],
  ])('edges that %s', (_, points, expected) => {
    const { crosslessness } = scoresOf('01 12 23', points);
    expect([crosslessness.value, adjustedOf(crosslessness).value]).toEqual([1, expected]);
  });
});

test('stored scores tell whether they were adjusted', () => {
  const scores = scoresOf('01 12 23', randomPositions(6));
  const paperOnly = Object.fromEntries(METRIC_NAMES.map((name) => [name, { value: scores[name].value }]));
  expect([hasAllAdjusted(paperOnly), hasAllAdjusted(withAllAdjusted(scores))]).toEqual([false, true]);
  expect(adjustedValues(withAllAdjusted(scores))).toEqual(adjustedValues(scores));
});
