import { expect, test } from 'vitest';
import { unmonitored } from '../../src/core/monitor';
import { seededRandom } from '../../src/core/random';
import { removeOverlaps } from '../../src/core/separate/remove-overlaps';
import { range } from '../support/layouts';

const separate = (points, sizes = points.map(() => 1), pinned = undefined) =>
  removeOverlaps(Float32Array.from(points.flat()), { sizes: Float32Array.from(sizes), radius: 1, pinned }, unmonitored);

/** Every pair is looked at. */
function overlapsIn({ positions, radius }, sizes) {
  let count = 0;
  for (let a = 0; a < sizes.length; a++) {
    for (let b = 0; b < a; b++) {
      const apart = (positions[2 * a] - positions[2 * b]) ** 2 + (positions[2 * a + 1] - positions[2 * b + 1]) ** 2;
      if (apart < (radius * (sizes[a] + sizes[b])) ** 2) count++;
    }
  }
  return count;
}

const random = seededRandom(3);
const pile = (count, side, x = 0) => range(count).map(() => [x + side * random(), side * random()]);

test('two nodes part evenly along their line, and one that is clear stays', () => {
  const { positions } = separate([
    [0, 0],
    [1, 0],
    [0.1, 7.3],
  ]);
  expect([...positions.slice(0, 4)]).toEqual([-0.65, 0, 1.65, 0].map((value) => expect.closeTo(value, 1)));
  expect(positions.slice(4)).toEqual(Float32Array.of(0.1, 7.3));
});

test.each([
  ['a loose crowd', pile(3000, 130)],
  ['a pile a thousand times too dense', pile(5000, 4)],
  ['nodes on one spot', pile(3000, 0)],
  ['nodes on a line', range(2000).map((node) => [node / 10, 0])],
  ['piles that lie very far apart', [...pile(2000, 3), ...pile(2000, 3, 2e5), [-4e5, 3e5]]],
])('%s end with no overlap at the full radius, in no more room than they need', (_, points) => {
  const sizes = points.map(() => (random() < 0.02 ? 4.5 : 0.3 + random()));
  const result = separate(points, sizes);
  expect(result.radius).toBe(1);
  expect(overlapsIn(result, sizes)).toBe(0);
  const moves = points.map(([x, y], node) =>
    Math.hypot(result.positions[2 * node] - x, result.positions[2 * node + 1] - y),
  );
  const tightest = Math.sqrt(sizes.reduce((sum, size) => sum + size * size, 0));
  expect(Math.max(...moves)).toBeLessThan(1.6 * tightest);
});

test('a crowd keeps its order', () => {
  const points = pile(4000, 10);
  const { positions } = separate(points);
  const strays = points.filter(([x], node) => Math.abs(x - 5) > 1 && x > 5 !== positions[2 * node] > 5);
  expect(strays).toEqual([]);
});

test('a pinned node stays, and the others make way', () => {
  const points = pile(200, 12);
  const result = separate(
    points,
    undefined,
    Uint8Array.from(points, (_, node) => +(node === 7)),
  );
  expect(result.positions.slice(14, 16)).toEqual(Float32Array.from(points[7]));
  expect([
    result.radius,
    overlapsIn(
      result,
      points.map(() => 1),
    ),
  ]).toEqual([1, 0]);
});
