/** With values beyond this, a linear axis would show little but the extreme one. */
const WIDEST_LINEAR = 60;
const MOST_TICKS = 5;

export interface CountAxis {
  /** From 0 to 1. */
  place(value: number): number;
  ticks: number[];
}

export function needsLogarithm(most: number): boolean {
  return most > WIDEST_LINEAR;
}

/** An axis for whole numbers from 0 to `most`. A logarithmic one starts at 1, with 0 set apart before it if `hasZero`. */
export function countAxis(most: number, isLogarithmic: boolean, hasZero = false): CountAxis {
  if (!isLogarithmic) {
    const power = 10 ** Math.max(0, Math.floor(Math.log10(most / MOST_TICKS)));
    const step = power * ([1, 2, 5].find((times) => most / (times * power) < MOST_TICKS) ?? 10);
    const ticks = Array.from({ length: Math.floor(most / step) + 1 }, (_, at) => at * step);
    return { ticks, place: (value) => value / Math.max(1, most) };
  }
  const decades = Math.max(1, Math.log10(most));
  const start = hasZero ? -decades / 8 : 0;
  const every = Math.ceil((Math.floor(decades) + 1) / MOST_TICKS);
  const powers = Array.from({ length: Math.floor(decades / every) + 1 }, (_, at) => 10 ** (at * every));
  return {
    ticks: hasZero ? [0, ...powers] : powers,
    place: (value) => (value === 0 ? 0 : (Math.log10(value) - start) / (decades - start)),
  };
}
