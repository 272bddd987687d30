import { MINUS, POINT, ZERO } from './characters';
import { decodeText } from './utf8';

/** Up to this many digits, a decimal is one exact integer over one exact power of ten. */
const EXACT_DIGITS = 15;
/** All that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Below this, JavaScript prints an exponent. */
const SMALLEST_PLAIN = 1e-6;

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** The value of up to 15 digits with an optional minus and point, else NaN. */
function shortDecimal(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  let whole = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) whole = whole * 10 + digit;
    else if (bytes[at] === POINT && point < 0) point = at;
    else return NaN;
  }
  const digits = end - first - (point < 0 ? 0 : 1);
  if (digits <= 0 || digits > EXACT_DIGITS) return NaN;
  const value = point < 0 ? whole : whole / POWERS_OF_TEN[end - point - 1];
  return first > start ? -value : value;
}

/** The value of a decimal number, else NaN. Unlike `Number`, it takes no blank and no hexadecimal. */
export function parseDecimal(text: string): number {
  return DECIMAL.test(text) ? Number(text) : NaN;
}

export function parseDecimalBytes(bytes: Uint8Array, start: number, end: number): number {
  const value = shortDecimal(bytes, start, end);
  return Number.isNaN(value) ? parseDecimal(decodeText(bytes, start, end)) : value;
}

/** The value of a short number that `String` would spell with these very bytes, else NaN. */
export function parseCanonical(bytes: Uint8Array, start: number, end: number): number {
  const value = shortDecimal(bytes, start, end);
  if (value === 0) return end - start === 1 ? 0 : NaN;
  const first = value < 0 ? start + 1 : start;
  if (!(Math.abs(value) >= SMALLEST_PLAIN) || bytes[first] === POINT) return NaN;
  if (bytes[first] === ZERO && bytes[first + 1] !== POINT) return NaN;
  if (!Number.isInteger(value)) return bytes[end - 1] === ZERO ? NaN : value;
  for (let at = first; at < end; at++) if (bytes[at] === POINT) return NaN;
  return value;
}

/** A way of writing numbers. */
export interface NumberStyle {
  /** How a notice names it. */
  readonly description: string;
  /** The same number with a decimal point and no grouping, or undefined if the text is not in this style. */
  toPlain(text: string): string | undefined;
}

export const PLAIN_NUMBERS: NumberStyle = { description: 'decimal points', toPlain: (text) => text };

export const DECIMAL_COMMA: NumberStyle = {
  description: 'a decimal comma (1.234,5)',
  toPlain: (text) =>
    /^[-+−]?(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?(e[-+]?\d+)?$/i.test(text)
      ? text
          .replace(/[.\s'’]/g, '')
          .replace(',', '.')
          .replace('−', '-')
      : undefined,
};

export const GROUPED_THOUSANDS: NumberStyle = {
  description: 'a decimal point and grouped thousands (1,234.5)',
  toPlain: (text) =>
    /^[-+−]?(\d*|[1-9]\d{0,2}([,\s'’]\d{3})+)(\.\d+)?(e[-+]?\d+)?$/i.test(text)
      ? text.replace(/[,\s'’]/g, '').replace('−', '-')
      : undefined,
};
