import { isNumeric, type Column, type NumberColumn, type TextColumn, type TimeFormat } from '../graph/columns';
import { textAt, textCount } from '../graph/text-list';
import { sharedArray, sharedCopy } from '../shared-array';
import { instantOf, rangeFormatOf, TIME_FORMATS, typedInstant, valueOfInstant } from './time-format';

/** Whether each value is a moment. A `json` column with a time holds spells instead. */
export function isTime(column: Column): boolean {
  return column.time !== undefined && column.type !== 'json';
}

/** The same values, read as times in this format. */
export function asTime<Kind extends NumberColumn | TextColumn>(column: Kind, format: TimeFormat): Kind {
  if (!('texts' in column)) return { ...column, time: { format } };
  if (column.type === 'json') return { ...column, time: { format, ...spellsIn(column, format) } };
  const instants = sharedArray(Float64Array, textCount(column.texts));
  for (let code = 0; code < instants.length; code++) instants[code] = instantOf(format, textAt(column.texts, code));
  return { ...column, time: { format, instants } };
}

/** The pairs of a list such as [["2004-01-01", null]]. `null` is an open end, and what is no such pair is passed over. */
export function spellsOf(json: string): [start: string | number | null, end: string | number | null][] {
  const list: unknown = JSON.parse(json);
  const isBound = (bound: unknown): boolean => bound === null || ['string', 'number'].includes(typeof bound);
  return Array.isArray(list)
    ? list.filter((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(isBound))
    : [];
}

function spellsIn({ texts }: TextColumn, format: TimeFormat): { instants: Float64Array; offsets: Uint32Array } {
  const offsets = sharedArray(Uint32Array, textCount(texts) + 1);
  const bounds: number[] = [];
  for (let code = 0; code < textCount(texts); code++) {
    for (const [start, end] of spellsOf(textAt(texts, code))) {
      bounds.push(
        start === null ? -Infinity : instantOf(format, start),
        end === null ? Infinity : instantOf(format, end),
      );
    }
    offsets[code + 1] = bounds.length;
  }
  return { instants: sharedCopy(Float64Array, bounds), offsets };
}

/** Each row's instant, NaN where it has none. */
export function instantReader(column: Column): (row: number) => number {
  const { format, instants } = column.time ?? {};
  if (column.type === 'text' && instants) return (row) => (column.codes[row] < 0 ? NaN : instants[column.codes[row]]);
  const toInstant = format && TIME_FORMATS[format].counting?.toInstant;
  return toInstant && isNumeric(column) ? (row) => toInstant(column.values[row]) : () => NaN;
}

export function instantsOf(column: Column): Float64Array {
  const instants = sharedArray(Float64Array, ('codes' in column ? column.codes : column.values).length);
  const read = instantReader(column);
  for (let row = 0; row < instants.length; row++) instants[row] = read(row);
  return instants;
}

/** The numbers that a range, a histogram or a ramp goes by: a column's own, or the instants of dates that are text. */
export function numbersOf(column: Column): NumberColumn | undefined {
  if (isNumeric(column)) return column;
  if (column.type !== 'text' || !column.time) return undefined;
  const time = { format: rangeFormatOf(column.type, column.time.format) };
  return { name: column.name, type: 'number', values: instantsOf(column), time };
}

/** The number that stands for a typed date in a range on this column, if the column holds times and the text is one. */
export function rangeValueOf({ type, time }: Column, text: string): number | undefined {
  const instant = time ? typedInstant(time.format, text) : NaN;
  if (!time || Number.isNaN(instant)) return undefined;
  return valueOfInstant(rangeFormatOf(type, time.format), instant) as number;
}
