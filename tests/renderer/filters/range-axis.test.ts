import { expect, test } from 'vitest';
import { histogramOf } from '../../../src/core/analysis/distribution';
import { FINE_BINS, rangeAxis } from '../../../src/renderer/filters/range-axis';

function axisOf(length, value) {
  const values = Float64Array.from({ length }, (_, i) => value(i));
  return rangeAxis(histogramOf({ name: 'n', type: 'integer', values }, FINE_BINS));
}

test('evenly spread values get a linear axis with level bars', () => {
  const axis = axisOf(641, (i) => 1900 + i);
  expect([0, 0.5, 1].map(axis.valueAt)).toEqual([1900, 2220, 2540]);
  for (const count of axis.bars) expect(count).toBeCloseTo(641 / 32);
});

test('a heavy tail bends the axis, and no item is lost from the bars', () => {
  const axis = axisOf(5000, (i) => Math.ceil(1000 / (i + 1)));
  expect([0, 1].map(axis.valueAt)).toEqual([1, 1000]);
  expect(axis.valueAt(0.5)).toBeCloseTo(Math.sqrt(1000));
  expect(axis.shareOf(10)).toBeCloseTo(1 / 3);
  expect(axis.bars.reduce((sum, count) => sum + count)).toBeCloseTo(5000);
});

test('one value throughout is one bar', () => {
  const axis = axisOf(9, () => 4);
  expect([axis.bars, axis.shareOf(4), axis.valueAt(0.5)]).toEqual([[9], 0, 4]);
});
