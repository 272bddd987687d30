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

/** Zero lies half-way, and each sign is spread over its own half. A side with no values mirrors the other. */
export function signedScaleOf(values: Float64Array): ValueScale {
  const sideOf = (sign: number): ValueScale => {
    const sizes = new Float64Array(values.length + 1);
    for (let row = 0; row < values.length; row++) sizes[row] = sign * values[row] > 0 ? sign * values[row] : NaN;
    return valueScaleOf(sizes);
  };
  const [negative, positive] = [sideOf(-1), sideOf(1)];
  const [below, above] = [negative.max > 0 ? negative : positive, positive.max > 0 ? positive : negative];
  return {
    min: -below.max,
    max: above.max,
    shareOf: (value) =>
      value === 0 ? 0.5 : value < 0 ? 0.5 - below.shareOf(-value) / 2 : 0.5 + above.shareOf(value) / 2,
    valueAt: (share) => (share < 0.5 ? -below.valueAt(1 - 2 * share) : above.valueAt(2 * share - 1)),
  };
}
