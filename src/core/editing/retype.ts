import { InputError } from '../errors';
import { ColumnBuilder } from '../graph/column-builder';
import { isMissingWord } from '../graph/column-inference';
import { isNumeric, valueAt, type Column, type Value } from '../graph/columns';
import { DECIMAL_COMMA, GROUPED_THOUSANDS, parseDecimal, PLAIN_NUMBERS, type NumberStyle } from '../graph/number-text';
import { textAt, textCount } from '../graph/text-list';
import { LAST_INSTANT } from '../time/date-text';
import { likeliestFormat } from '../time/recognise-times';
import { asTime, instantReader } from '../time/time-column';
import { instantText, TIME_FORMATS } from '../time/time-format';
import { keyAt, rowCountOf } from './column-rows';
import type { ChosenType, TypeChoice } from './column-types';
import { truthOf } from './set-values';

const SAMPLED_TEXTS = 2000;

export interface Retyped {
  column: Column;
  /** What an old value has become. */
  convert(value: Value): Value | undefined;
  /** How many values did not come through whole, and the first of them. */
  misfits: number;
  example?: { from: Value; to?: Value };
}

export function emptyColumn(name: string, { type, format = 'date' }: TypeChoice, rowCount: number): Column {
  const stored = type !== 'time' ? type : TIME_FORMATS[format].counting ? 'number' : 'text';
  const column = new ColumnBuilder(name, stored).finish(rowCount);
  return type === 'time' && column.type !== 'boolean' ? asTime(column, format) : column;
}

export function retyped(column: Column, { type, format }: TypeChoice): Retyped {
  if (type === 'time') return asTimes(column, format ?? likeliestFormat(column));
  if (type === column.type || (type === 'number' && isNumeric(column))) {
    return { column: { ...column, type, time: undefined } as Column, convert: (value) => value, misfits: 0 };
  }
  const convert = converterTo(type, column);
  const builder = new ColumnBuilder(column.name, type);
  const result: Omit<Retyped, 'column'> = { convert, misfits: 0 };
  for (let row = 0; row < rowCountOf(column); row++) {
    const from = valueAt(column, row);
    if (from === undefined) continue;
    const to = convert(from);
    if (to !== undefined) builder.set(row, to);
    if (!isWhole(from, to, convert.exact) && result.misfits++ === 0) result.example = { from, to };
  }
  const built = builder.finish(rowCountOf(column));
  return {
    ...result,
    column: isNumeric(column) && isNumeric(built) ? { ...column, ...built, time: undefined } : built,
  };
}

/** No value changes: those that are no time stay, and only have no place on the timeline. */
function asTimes(column: Column, format: NonNullable<TypeChoice['format']>): Retyped {
  if (column.type === 'boolean') throw new InputError('True and false cannot be times.');
  const timed = asTime(column, format);
  const result: Retyped = { column: timed, convert: (value) => value, misfits: 0 };
  if (column.type === 'json') return result;
  const instantAt = instantReader(timed);
  let times = 0;
  for (let row = 0; row < rowCountOf(column); row++) {
    if (keyAt(column, row) === undefined) continue;
    const isTime = format === 'steps' ? Number.isFinite(instantAt(row)) : Math.abs(instantAt(row)) < LAST_INSTANT;
    const value = valueAt(column, row) as Value;
    if (isTime && times++ === 0 && result.misfits === 0)
      result.example = { from: value, to: instantText(format, instantAt(row)) };
    if (!isTime && result.misfits++ === 0) result.example = { from: value };
  }
  if (times > 0 || result.misfits === 0) return result;
  throw new InputError(`No value of "${column.name}" is a time that is written this way.`);
}

interface Converter {
  (value: Value): Value | undefined;
  /** The value before any rounding. */
  exact?(value: Value): Value | undefined;
}

function converterTo(type: Exclude<ChosenType, 'time'>, column: Column): Converter {
  if (type === 'text') return String;
  if (type === 'boolean') return (value) => truthOf(String(value).trim());
  const style = numberStyleOf(column);
  const exact = (value: Value): number | undefined => {
    const number = typeof value === 'string' ? parseDecimal(style.toPlain(value.trim()) ?? '') : Number(value);
    return Number.isFinite(number) ? number : undefined;
  };
  if (type === 'number') return exact;
  const whole = (value: Value): number | undefined => {
    const rounded = Math.round(exact(value) ?? NaN);
    return Number.isSafeInteger(rounded) ? rounded : undefined;
  };
  return Object.assign(whole, { exact });
}

function numberStyleOf(column: Column): NumberStyle {
  const styles = [PLAIN_NUMBERS, GROUPED_THOUSANDS, DECIMAL_COMMA];
  if (!('texts' in column)) return PLAIN_NUMBERS;
  const length = Math.min(SAMPLED_TEXTS, textCount(column.texts));
  const texts = Array.from({ length }, (_, code) => textAt(column.texts, code).trim());
  const counts = styles.map(
    ({ toPlain }) => texts.filter((text) => !Number.isNaN(parseDecimal(toPlain(text) ?? ''))).length,
  );
  return styles[counts.indexOf(Math.max(...counts))];
}

/** Leading zeros and digits past the fifteenth count as part of a value, and a word such as "NA" as none. */
function isWhole(from: Value, to: Value | undefined, exact: Converter['exact']): boolean {
  if (to === undefined) return typeof from === 'string' && isMissingWord(from.trim());
  if (exact && exact(from) !== to) return false;
  if (typeof from !== 'string' || typeof to !== 'number') return true;
  return !/^\s*[-+]?0\d/.test(from) && (Number.isSafeInteger(to) || !/^\s*[-+]?\d+\s*$/.test(from));
}
