import { isNumeric, type Column, type NumberColumn, type TextColumn, type TimeFormat } from '../graph/columns';
import { textAt, textCount } from '../graph/text-list';
import { sharedArray, sharedCopy } from '../shared-array';
import { spellsOf } from './spells';
import { instantOf, rangeFormatOf, TIME_FORMATS, typedInstant, valueOfInstant } from './time-format';

/** Whether each value is a moment. A `json` column with a time holds spells instead. */
export function isTime(column: Column): boolean {
  return column.time !== undefined && column.type !== 'json';
}

/** The same values, read as times in this format. */
export function asTime<Kind extends NumberColumn | TextColumn>(
  column: Kind,
  format: TimeFormat,
  isLifetime = column.time?.isLifetime,
): Kind {
  const time = { format, ...(isLifetime && { isLifetime }) };
  if (!('texts' in column)) return { ...column, time };
  if (column.type === 'json') return { ...column, time: { ...time, ...spellsIn(column, format) } };
  const instants = sharedArray(Float64Array, textCount(column.texts));
  for (let code = 0; code < instants.length; code++) instants[code] = instantOf(format, textAt(column.texts, code));
  return { ...column, time: { ...time, instants } };
}

function spellsIn({ texts }: TextColumn, format: TimeFormat): { instants: Float64Array; offsets: Uint32Array } {
  const offsets = sharedArray(Uint32Array, textCount(texts) + 1);
  const bounds: number[] = [];
  for (let code = 0; code < textCount(texts); code++) {
    for (const [start, end, brackets] of spellsOf(textAt(texts, code)) ?? []) {
      const last = end === null ? Infinity : instantOf(format, end);
      // An end that does not count must not reach a window that starts there.
      const before = brackets?.endsWith(')') && end !== null ? Number.EPSILON * Math.max(1, Math.abs(last)) : 0;
      bounds.push(start === null ? -Infinity : instantOf(format, start), last - before);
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
