import { isGap, looksNumeric, shapeOf, type Cells } from '../model/cells';

/** What the sampled values of a column are like. */
export interface ColumnProfile {
  /** By row, with an empty text for each gap. */
  readonly values: readonly string[];
  readonly distinct: ReadonlySet<string>;
  /** The number of values that are no gap. */
  readonly filled: number;
  /** Only whole numbers from 0 up, and text, can name nodes. */
  readonly kind: 'whole' | 'text' | 'other';
  /** Dates, or numbers in the range of Unix times. */
  readonly isTime: boolean;
  readonly isUnique: boolean;
  /** Numbers that never fall. */
  readonly isSorted: boolean;
  /** Numbers that count up by one. */
  readonly isSerial: boolean;
}

const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{2,4}|\d\d?:\d\d)($|[ T:])/;
/** Shorter numbers of one length may as well be counts or ratings. */
const CODE_DIGITS = 4;
const IP_ADDRESS = /^\d+(\.\d+){3}$/;
const GROUPED = /^[1-9]\d{0,2}([,.'\s]\d{3})+$/;
const TRUTH = /^(true|false|yes|no)$/i;

/** From 1985 to 2039, in seconds, milliseconds, microseconds or nanoseconds. */
function isUnixTime(value: number): boolean {
  return [1, 1e3, 1e6, 1e9].some((unit) => value > 473e6 * unit && value < 2.2e9 * unit);
}

/** All, but for a stray row such as one of units or of totals. */
export function areMost(count: number, total: number): boolean {
  return count > 0 && total - count <= (total < 5 ? 0 : 1 + total / 100);
}

export function profileOf(body: Cells, column: number): ColumnProfile {
  const values = body.map((row) => (isGap(row[column] ?? '') ? '' : row[column]));
  const given = values.filter((text) => text !== '');
  const distinct = new Set(given);
  const all = (test: (text: string) => boolean): boolean => given.length > 0 && [...distinct].every(test);
  const numerals = given.filter((text) => (looksNumeric(text) || GROUPED.test(text)) && !IP_ADDRESS.test(text));
  const isNumeric = areMost(numerals.length, given.length);
  const numbers = isNumeric
    ? numerals.map((text) => Number(GROUPED.test(text) ? text.replace(/\D/g, '') : text))
    : [NaN];
  const isWhole = numbers.every((value) => Number.isInteger(value) && value >= 0);
  const isDate = all((text) => DATE.test(text));
  const isText = given.length > 0 && !isNumeric && !isDate && !all((text) => TRUTH.test(text));
  return {
    values,
    distinct,
    filled: given.length,
    kind: isWhole ? 'whole' : isText ? 'text' : 'other',
    isTime: isDate || numbers.every(isUnixTime),
    isUnique: given.length > 0 && distinct.size === given.length,
    isSorted: isNumeric && numbers.every((value, row) => row === 0 || value >= numbers[row - 1]),
    isSerial: numbers.every((value, row) => value === numbers[0] + row),
  };
}

/** How two columns would do as the ends of edges. */
export interface PairProfile {
  /** The number of nodes that they name. */
  readonly nodes: number;
  /** The rows that have both. */
  readonly filled: number;
  /** From 0 to 1: the cosine of their sets of values. */
  readonly shared: number;
  /** The rows in which both have the same value. */
  readonly loops: number;
  /** Whether nearly every edge would be a loop. */
  readonly isCopy: boolean;
}

export function pairProfile(a: ColumnProfile, b: ColumnProfile): PairProfile {
  let [common, filled, loops] = [0, 0, 0];
  for (const value of a.distinct) if (b.distinct.has(value)) common++;
  a.values.forEach((value, row) => {
    if (value === '' || b.values[row] === '') return;
    filled++;
    if (value === b.values[row]) loops++;
  });
  const isCopy = filled > 0 && loops >= 0.9 * filled;
  return {
    nodes: a.distinct.size + b.distinct.size - common,
    filled,
    shared: isCopy || common === 0 ? 0 : common / Math.sqrt(a.distinct.size * b.distinct.size),
    loops,
    isCopy,
  };
}

/**
 * Whether both hold codes of one pattern, which shows them alike before any value comes again: ENSP0001 and ENSP0002,
 * /m/027rn and /m/06cx9, or numbers of one length.
 */
export function haveOneShape(a: ColumnProfile, b: ColumnProfile): boolean {
  if (a.kind !== b.kind || a.kind === 'other') return false;
  const [first, ...others] = [...a.distinct, ...b.distinct];
  if (a.kind === 'whole') return first.length >= CODE_DIGITS && others.every((text) => text.length === first.length);
  const shape = shapeOf(first);
  if (/\d/.test(first) && others.every((text) => shapeOf(text) === shape)) return true;
  const prefix = /^\W?\w+[:/]/.exec(first)?.[0];
  return prefix !== undefined && others.every((text) => text.startsWith(prefix));
}

/** Whether one column is just another name for what the other holds, as an airport's number is for its code. */
export function isAlias(a: ColumnProfile, b: ColumnProfile): boolean {
  const pairs = new Set(a.values.map((value, row) => `${value}\n${b.values[row]}`));
  const repeats = a.distinct.size >= 3 && a.distinct.size <= a.filled / 2;
  return repeats && pairs.size === a.distinct.size && pairs.size === b.distinct.size;
}
