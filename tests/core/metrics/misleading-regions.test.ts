import { expect, test } from 'vitest';
import { misleadingRegions } from '../../../src/core/metrics/misleading-regions';
import { unmonitored } from '../../../src/core/monitor';
import { seededRandom } from '../../../src/core/random';
import { shuffledIndices } from '../../../src/core/shuffle';
import { adjacencyFrom } from '../../support/graphs';
import { range } from '../../support/layouts';

const SIDE = 40;
const nodes = range(SIDE * SIDE);
const pointOf = (node) => [node % SIDE, Math.floor(node / SIDE)];
const grid = adjacencyFrom(
  nodes.length,
  nodes.flatMap((node) => [node % SIDE > 0 && [node, node - 1], node >= SIDE && [node, node - SIDE]]).filter(Boolean),
);

test('a true picture has none', () => {
  const found = misleadingRegions(grid, Float32Array.from(nodes.flatMap(pointOf)), unmonitored);
  expect([found.shareInside, found.outlines.ends.length]).toEqual([0, 0]);
});

test('the part whose nodes were shuffled is outlined, and nothing else', () => {
  const part = nodes.filter((node) => pointOf(node)[0] >= 24 && pointOf(node)[1] < 16);
  const order = shuffledIndices(part.length, seededRandom(1));
  const points = nodes.map(pointOf);
  part.forEach((node, at) => (points[node] = pointOf(part[order[at]])));
  const { outlines, shareInside } = misleadingRegions(grid, Float32Array.from(points.flat()), unmonitored);
  const [xs, ys] = [0, 1].map((axis) => outlines.points.filter((_, at) => at % 2 === axis));
  const box = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  [23.5, 39.5, -0.5, 15.5].forEach((side, at) => expect(Math.abs(box[at] - side)).toBeLessThan(1.5));
  expect(shareInside).toBeCloseTo(part.length / nodes.length, 1);
});
