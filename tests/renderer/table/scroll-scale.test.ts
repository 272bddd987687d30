import { expect, test } from 'vitest';
import { ROW_HEIGHT, scrollScale } from '../../../src/renderer/table/scroll-scale';

test('a table that fits does not scroll', () => {
  expect(scrollScale(5, 10 * ROW_HEIGHT)).toEqual({ lastTop: 0, travel: 0, pixelsPerRow: ROW_HEIGHT });
});

test('a short table scrolls pixel for pixel', () => {
  expect(scrollScale(1000, 10 * ROW_HEIGHT)).toEqual({
    lastTop: 990,
    travel: 990 * ROW_HEIGHT,
    pixelsPerRow: ROW_HEIGHT,
  });
});

test('the last of 120 million rows is reached within the tallest element of a browser at 400% zoom', () => {
  const { travel, pixelsPerRow } = scrollScale(120e6, 10 * ROW_HEIGHT);
  expect(4 * travel).toBeLessThan(2 ** 24);
  expect(travel / pixelsPerRow + 10).toBeCloseTo(120e6, 3);
});
