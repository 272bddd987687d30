import { InputError } from '../errors';
import { isNumeric, type Column, type TextColumn, type Value } from '../graph/columns';
import { checkLimit } from '../graph/limits';
import { parseDecimal } from '../graph/number-text';
import { textCount, textListOf, type TextList } from '../graph/text-list';
import { sharedArray, sharedCopy } from '../shared-array';
import { asTime } from '../time/time-column';
import { instantOf, TIME_FORMATS, typedInstant, valueOfInstant } from '../time/time-format';
import { withoutUnusedTexts } from './column-rows';

export function truthOf(text: string): boolean | undefined {
  return /^(true|t|yes|y|1)$/i.test(text) ? true : /^(false|f|no|n|0)$/i.test(text) ? false : undefined;
}

/** What a typed text means in this column. An empty one is no value. */
export function typedValue(column: Column, typed: string): Value | undefined {
  const text = typed.trim();
  if (text === '') return undefined;
  const refuse = (wanted: string): never => {
    throw new InputError(`"${text.slice(0, 60)}" is not ${wanted}, which "${column.name}" needs.`);
  };
  if (column.type === 'json') return jsonOf(text) ?? refuse('a list or an object in JSON');
  if (column.time) return typedTime(column, text) ?? refuse(column.time.format === 'steps' ? 'a number' : 'a date');
  if (column.type === 'text') return typed;
  if (column.type === 'boolean') return truthOf(text) ?? refuse('true or false');
  const number = parseDecimal(text);
  if (/^[-+]?\d+$/.test(text) && !Number.isSafeInteger(number)) refuse('a number of up to 15 digits');
  return Number.isFinite(number) ? number : refuse('a number');
}

function jsonOf(text: string): string | undefined {
  try {
    return /^[[{]/.test(text) && JSON.parse(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** A date is written as the column's other values are. A column that counts also takes its own numbers. */
function typedTime({ type, time }: Column, text: string): Value | undefined {
  const format = time?.format ?? 'date';
  const fitsAsItIs = !Number.isNaN(instantOf(format, text));
  const instant = typedInstant(format, text);
  if (fitsAsItIs && (Number.isNaN(instant) || !TIME_FORMATS[format].counting))
    return type === 'text' ? text : Number(text);
  if (Number.isNaN(instant)) return undefined;
  const value = valueOfInstant(format, instant);
  return type === 'text' ? String(value) : value;
}

/** `value` is of the column's own kind, as `typedValue` gives it. A fraction makes whole numbers a column of numbers. */
export function withValueSet(column: Column, rows: ArrayLike<number>, value: Value | undefined): Column {
  const filled = <T extends Record<number, number>>(values: T, stored: number): T => {
    for (let at = 0; at < rows.length; at++) values[rows[at]] = stored;
    return values;
  };
  if (isNumeric(column)) {
    const type = value === undefined || Number.isSafeInteger(value) ? column.type : 'number';
    return { ...column, type, values: filled(sharedCopy(Float64Array, column.values), Number(value)) };
  }
  if (column.type === 'boolean')
    return { ...column, values: filled(sharedCopy(Int8Array, column.values), Number(value ?? -1)) };
  const { code, holder } = value === undefined ? { code: -1, holder: column } : withText(column, String(value));
  return withoutUnusedTexts({ ...holder, codes: filled(sharedCopy(Int32Array, column.codes), code) });
}

function withText(column: TextColumn, text: string): { code: number; holder: TextColumn } {
  const added = textListOf([text]).bytes;
  checkLimit('tokenBytes', added.length);
  const known = indexOfText(column.texts, added);
  if (known >= 0) return { code: known, holder: column };
  const { texts, time } = column;
  const code = textCount(texts);
  const end = texts.offsets[code];
  const bytes = sharedArray(Uint8Array, end + added.length);
  bytes.set(texts.bytes.subarray(0, end));
  bytes.set(added, end);
  const holder = {
    ...column,
    texts: { bytes, offsets: appended(sharedArray(Uint32Array, code + 2), texts.offsets, bytes.length) },
  };
  if (!time) return { code, holder };
  if (!time.instants || time.offsets) return { code, holder: asTime(holder, time.format) };
  const instants = appended(sharedArray(Float64Array, code + 1), time.instants, instantOf(time.format, text));
  return { code, holder: { ...holder, time: { ...time, instants } } };
}

function appended<T extends Uint32Array | Float64Array>(longer: T, values: T, last: number): T {
  longer.set(values);
  longer[values.length] = last;
  return longer;
}

function indexOfText({ bytes, offsets }: TextList, wanted: Uint8Array): number {
  for (let code = 0; code + 1 < offsets.length; code++) {
    const start = offsets[code];
    if (offsets[code + 1] - start !== wanted.length) continue;
    let at = 0;
    while (at < wanted.length && bytes[start + at] === wanted[at]) at++;
    if (at === wanted.length) return code;
  }
  return -1;
}
