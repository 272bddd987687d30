/** Spreads a column's values over 0 to 1. */
export interface ValueScale {
  min: number;
  max: number;
  shareOf(value: number): number;
  valueAt(share: number): number;
}

/** Below this share of the range, the mean marks a heavy tail. */
const SKEWED_MEAN = 0.1;

/** Linear, but logarithmic for a heavy tail such as degree's, which would leave nearly all items at the low end. */
export function valueScaleOf(values: ArrayLike<number>): ValueScale {
  let [min, max, sum, count] = [Infinity, -Infinity, 0, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!Number.isFinite(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
    sum += value;
    count++;
  }
  if (count === 0) min = max = 0;
  if (min === max) return { min, max, shareOf: () => 0.5, valueAt: () => min };
  const range = max - min;
  const linear = (value: number): number => Math.min(1, Math.max(0, (value - min) / range));
  const mean = linear(sum / count);
  if (mean >= SKEWED_MEAN || mean === 0) return { min, max, shareOf: linear, valueAt: (share) => min + share * range };
  const top = Math.log1p(1 / mean);
  return {
    min,
    max,
    shareOf: (value) => Math.log1p(linear(value) / mean) / top,
    valueAt: (share) => min + range * mean * Math.expm1(share * top),
  };
}
