import { expect, test } from 'vitest';
import { categoriesOf, histogramOf } from '../../../src/core/analysis/distribution';
import { textListOf } from '../../../src/core/graph/text-list';

const numbers = (values, type = 'number') => ({ name: 'n', type, values: Float64Array.from(values) });

test('a histogram puts each value in one bin', () => {
  const histogram = histogramOf(numbers([0, 0.9, 1, 3.9, 4, NaN, Infinity, -Infinity]), 4);
  expect(histogram).toEqual({ min: 0, max: 4, counts: [3, 1, 0, 3], missing: 1 });
});

test('a few whole numbers get a bin each', () => {
  expect(histogramOf(numbers([3, 4, 4, 6, 7], 'integer')).counts).toEqual([1, 2, 0, 1, 1]);
});

test('a histogram copes with one value, none, and the widest range', () => {
  expect(histogramOf(numbers([5, 5]))).toEqual({ min: 5, max: 5, counts: [2], missing: 0 });
  expect(histogramOf(numbers([NaN]))).toEqual({ min: 0, max: 0, counts: [0], missing: 1 });
  expect(histogramOf(numbers([-1.7e308, 1, 1.7e308]), 3).counts).toEqual([1, 1, 1]);
});

test('a mask leaves rows out', () => {
  const mask = Uint8Array.of(1, 1, 0, 0);
  expect(histogramOf(numbers([1, 2, 99, NaN]), 2, mask)).toEqual({ min: 1, max: 2, counts: [1, 1], missing: 0 });
  expect(categoriesOf(numbers([1, 1, 99, NaN]), 9, mask)).toEqual({
    categories: [{ value: 1, count: 2 }],
    distinct: 1,
    missing: 0,
  });
});

test.each([
  [numbers([7, -1, NaN, -1, 2, 2, 2]), [2, -1], 3],
  [
    { type: 'text', codes: Int32Array.of(0, 1, -1, 1, 3, 3, 3), texts: textListOf(['a', 'b', 'unused', 'd']) },
    ['d', 'b'],
    3,
  ],
  [{ type: 'boolean', values: Int8Array.of(0, 0, -1, 1, 1, 1) }, [true, false], 2],
])('categories come commonest first (%#)', (column, [first, second], distinct) => {
  const categories = [
    { value: first, count: 3 },
    { value: second, count: 2 },
  ];
  expect(categoriesOf(column, 2)).toEqual({ categories, distinct, missing: 1 });
});
