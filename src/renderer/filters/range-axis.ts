import type { Histogram } from '../../core/analysis/distribution';

/** A range filter asks for this many bins, so that they can be regrouped along a bent axis. */
export const FINE_BINS = 1000;

const BARS = 32;
/** When most values lie in this first share of the range, the rest is a heavy tail. */
const CROWDED_SHARE = 0.05;

export interface RangeAxis {
  /** Where a value lies along the axis, from 0 to 1. */
  shareOf(value: number): number;
  valueAt(share: number): number;
  /** The number of items in each equal stretch of the axis. */
  bars: number[];
}

function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** Linear, unless the values have a heavy tail, as degrees do: then logarithmic, so that a slider can part the many. */
export function rangeAxis({ min, max, counts }: Histogram): RangeAxis {
  const crowded = sum(counts.slice(0, Math.floor(CROWDED_SHARE * counts.length)));
  const bend = counts.length > BARS && crowded > sum(counts) / 2 ? Math.log(counts.length) : 0;
  const bent = (linear: number): number => (bend ? Math.log1p(linear * Math.expm1(bend)) / bend : linear);
  const straight = (share: number): number => (bend ? Math.expm1(share * bend) / Math.expm1(bend) : share);

  const barCount = Math.min(BARS, counts.length);
  const binAt = (bar: number): number => straight(bar / barCount) * counts.length;
  const below = (bin: number): number => sum(counts.slice(0, bin)) + (bin % 1) * (counts[Math.floor(bin)] ?? 0);
  return {
    shareOf: (value) => bent(Math.min(1, Math.max(0, (value - min) / (max - min || 1)))),
    valueAt: (share) => (share === 1 ? max : min + (max - min) * straight(share)),
    bars: Array.from({ length: barCount }, (_, bar) => below(binAt(bar + 1)) - below(binAt(bar))),
  };
}
