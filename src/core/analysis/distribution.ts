import { ascendingOrder } from '../ascending-order';
import { isNumeric, type Column, type NumberColumn, type Value } from '../graph/columns';
import { textAt, textCount } from '../graph/text-list';
import { shownValue } from '../time/time-format';
import { pickRows, rowsOf } from './pick';

export interface Histogram {
  /** The least and greatest finite values; both 0 when there is none. */
  min: number;
  max: number;
  /** Bins of equal width from `min` to `max`. Infinite values fall in the outer ones. */
  counts: number[];
  missing: number;
}

export interface Categories {
  /** The commonest values, commonest first. */
  categories: { value: Value; count: number; name?: string }[];
  /** How many different values there are, listed or not. */
  distinct: number;
  missing: number;
}

/** How often each of a column's possible values occurs. */
interface Tally {
  counts: Uint32Array;
  missing: number;
  valueOf(index: number): Value;
}

/** Whole numbers in a short range get one bin each, since more bins would leave gaps. `mask` is 1 for the rows to count. */
export function histogramOf({ type, values }: NumberColumn, bins = 32, mask?: Uint8Array): Histogram {
  const { min, max } = extentOf(values, mask);
  const binCount = min === max ? 1 : type === 'integer' ? Math.min(bins, max - min + 1) : bins;
  const counts = new Array<number>(binCount).fill(0);
  // Halved, so that the width of any range of doubles is finite.
  const halfWidth = max / 2 - min / 2 || 1;
  let missing = 0;
  for (let row = 0; row < values.length; row++) {
    if (mask && mask[row] === 0) continue;
    const bin = Math.floor(((values[row] / 2 - min / 2) / halfWidth) * binCount);
    if (Number.isNaN(bin)) missing++;
    else counts[Math.max(0, Math.min(binCount - 1, bin))]++;
  }
  return { min, max, counts, missing };
}

function extentOf(values: Float64Array, mask?: Uint8Array): { min: number; max: number } {
  let min = Infinity;
  let max = -Infinity;
  for (let row = 0; row < values.length; row++) {
    if ((mask && mask[row] === 0) || !Number.isFinite(values[row])) continue;
    if (values[row] < min) min = values[row];
    if (values[row] > max) max = values[row];
  }
  return min <= max ? { min, max } : { min: 0, max: 0 };
}

/** With `sought`, only the values whose text holds it count, in any case. */
export function categoriesOf(
  column: Column,
  limit = 50,
  mask?: Uint8Array,
  sought = '',
  names?: ReadonlyMap<Value, string>,
): Categories {
  const { counts, missing, valueOf } = tallyOf(mask ? pickRows(column, rowsOf(mask)) : column);
  const wanted = sought.toLowerCase();
  for (let index = 0; wanted && index < counts.length; index++) {
    if (
      counts[index] > 0 &&
      !String(names?.get(valueOf(index)) ?? shownValue(column, valueOf(index)))
        .toLowerCase()
        .includes(wanted)
    )
      counts[index] = 0;
  }
  const distinct = counts.reduce((sum, count) => sum + Math.sign(count), 0);
  const commonest = ascendingOrder(new Float64Array(counts).map((count) => -count)).subarray(
    0,
    Math.min(limit, distinct),
  );
  const categories = Array.from(commonest, (index) => ({
    value: valueOf(index),
    count: counts[index],
    name: names?.get(valueOf(index)),
  }));
  return { categories, distinct, missing };
}

function tallyOf(column: Column): Tally {
  if (isNumeric(column)) return tallyNumbers(column.values);
  if (column.type === 'boolean') return { ...tallyCodes(column.values, 2), valueOf: (code) => code === 1 };
  return { ...tallyCodes(column.codes, textCount(column.texts)), valueOf: (code) => textAt(column.texts, code) };
}

function tallyCodes(codes: Int8Array | Int32Array, codeCount: number): Omit<Tally, 'valueOf'> {
  const counts = new Uint32Array(codeCount);
  let missing = 0;
  for (let row = 0; row < codes.length; row++) {
    if (codes[row] < 0) missing++;
    else counts[codes[row]]++;
  }
  return { counts, missing };
}

function tallyNumbers(values: Float64Array): Tally {
  const sorted = values.slice().sort();
  const counts = new Uint32Array(sorted.length);
  let distinct = 0;
  let at = 0;
  for (; at < sorted.length && !Number.isNaN(sorted[at]); at++) {
    if (distinct === 0 || sorted[at] !== sorted[distinct - 1]) sorted[distinct++] = sorted[at];
    counts[distinct - 1]++;
  }
  return { counts: counts.subarray(0, distinct), missing: sorted.length - at, valueOf: (index) => sorted[index] };
}
