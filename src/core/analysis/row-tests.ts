import { isNumeric, type Column, type NumberColumn, type Value } from '../graph/columns';
import { textCount, type TextList } from '../graph/text-list';
import { TextSet } from '../graph/text-set';
import { Utf8Scratch } from '../graph/utf8';

export type RowTest = (row: number) => boolean;

/** Both ends count, and a missing value is in no range. */
export function inRange({ values }: NumberColumn, min: number, max: number): RowTest {
  return (row) => values[row] >= min && values[row] <= max;
}

/** `null` stands for a missing value. */
export function isAmong(column: Column, values: readonly (Value | null)[]): RowTest {
  if (isNumeric(column)) {
    const wanted = new Set(values.map((value) => value ?? NaN));
    return (row) => wanted.has(column.values[row]);
  }
  if (column.type === 'boolean') {
    const wanted = [null, false, true].map((value) => values.includes(value));
    return (row) => wanted[column.values[row] + 1];
  }
  const wanted = textsAmong(column.texts, values);
  const wantsMissing = values.includes(null);
  return (row) => (column.codes[row] < 0 ? wantsMissing : wanted[column.codes[row]] === 1);
}

/** Compares bytes, so that a million labels need not be decoded. */
function textsAmong(texts: TextList, values: readonly (Value | null)[]): Uint8Array {
  const wanted = new TextSet();
  const scratch = new Utf8Scratch();
  for (const value of values) {
    if (typeof value !== 'string') continue;
    const end = scratch.write(value);
    wanted.add(scratch.bytes, 0, end);
  }
  const { bytes, offsets } = texts;
  return new Uint8Array(textCount(texts)).map(
    (_, code) => +(wanted.find(bytes, offsets[code], offsets[code + 1]) >= 0),
  );
}
