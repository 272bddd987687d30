import { POWERS_OF_TEN } from '../../core/graph/number-text';

/** Nine significant digits always tell two 32-bit floats apart. */
const MOST_DIGITS = 9;
const FEWEST_DIGITS = 6;

/** A short decimal that reads back as the same 32-bit float: 0.1, where `String` gives 0.10000000149011612. */
export function float32Text(value: number): string {
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 24) return String(value);
  const wholeDigits = Math.floor(Math.log10(Math.abs(value))) + 1;
  for (let digits = FEWEST_DIGITS; digits <= MOST_DIGITS; digits++) {
    // Rounding by arithmetic is several times quicker than `toPrecision`, where the power of ten is exact.
    const scale: number | undefined = POWERS_OF_TEN[digits - wholeDigits];
    const rounded = scale ? Math.round(value * scale) / scale : Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return String(rounded);
  }
  return String(value);
}
