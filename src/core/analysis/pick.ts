import { isNumeric, type Column } from '../graph/columns';
import { sharedArray, type ArrayType } from '../shared-array';

/** The rows for which the mask is 1, in order. */
export function rowsOf(mask: Uint8Array): Uint32Array {
  let count = 0;
  for (let row = 0; row < mask.length; row++) count += mask[row];
  const rows = sharedArray(Uint32Array, count);
  for (let row = 0, at = 0; at < count; at += mask[row++]) rows[at] = row;
  return rows;
}

export function pick<T extends Record<number, number>>(
  Type: ArrayType<T>,
  values: ArrayLike<number>,
  rows: Uint32Array,
): T {
  const picked = sharedArray(Type, rows.length);
  for (let at = 0; at < rows.length; at++) picked[at] = values[rows[at]];
  return picked;
}

/** A text column goes on sharing all of its texts. */
export function pickRows(column: Column, rows: Uint32Array): Column {
  if (isNumeric(column)) return { ...column, values: pick(Float64Array, column.values, rows) };
  if (column.type === 'boolean') return { ...column, values: pick(Int8Array, column.values, rows) };
  return { ...column, codes: pick(Int32Array, column.codes, rows) };
}
