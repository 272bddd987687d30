// Columns made from the rows of others.
import { ColumnBuilder } from '../graph/column-builder';
import { isNumeric, valueAt, type Column, type TextColumn, type Value } from '../graph/columns';
import { textCount } from '../graph/text-list';
import { sharedArray, type ArrayType } from '../shared-array';
import { asTime, instantReader, isTime } from '../time/time-column';
import { valueOfInstant } from '../time/time-format';

export function rowCountOf(column: Column): number {
  return ('codes' in column ? column.codes : column.values).length;
}

/** Equal for two rows of one column when their values are, and `undefined` for no value. It decodes no text. */
export function keyAt(column: Column, row: number): number | undefined {
  const key = ('codes' in column ? column.codes : column.values)[row];
  return (isNumeric(column) ? Number.isNaN(key) : key < 0) ? undefined : key;
}

/** Item i is `values[rows[i]]`, or `missing` where that row is -1. */
export function gather<T extends Record<number, number>>(
  Type: ArrayType<T>,
  values: ArrayLike<number>,
  rows: Int32Array,
  missing: number,
): T {
  const result = sharedArray(Type, rows.length);
  for (let at = 0; at < rows.length; at++) result[at] = rows[at] < 0 ? missing : values[rows[at]];
  return result;
}

/** The same for pairs of coordinates, which are NaN where the row is -1. */
export function gatherPairs<T extends Record<number, number>>(
  Type: ArrayType<T>,
  pairs: ArrayLike<number>,
  rows: Int32Array,
): T {
  const result = sharedArray(Type, 2 * rows.length);
  for (let at = 0; at < 2 * rows.length; at++)
    result[at] = rows[at >> 1] < 0 ? NaN : pairs[2 * rows[at >> 1] + (at & 1)];
  return result;
}

/** Row i has the value of row `rows[i]`, or none where that is -1. */
export function gatherRows(column: Column, rows: Int32Array): Column {
  if (isNumeric(column)) return { ...column, values: gather(Float64Array, column.values, rows, NaN) };
  if (column.type === 'boolean') return { ...column, values: gather(Int8Array, column.values, rows, -1) };
  return withoutUnusedTexts({ ...column, codes: gather(Int32Array, column.codes, rows, -1) });
}

/** What was deleted or overwritten must not live on in a saved project. The codes are rewritten in place. */
export function withoutUnusedTexts(column: TextColumn): TextColumn {
  const { codes, texts, time } = column;
  const places = new Int32Array(textCount(texts)).fill(-1);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) places[codes[row]] = 0;
  if (!places.includes(-1)) return column;
  let [count, length] = [0, 0];
  for (let code = 0; code < places.length; code++) {
    if (places[code] < 0) continue;
    places[code] = count++;
    length += texts.offsets[code + 1] - texts.offsets[code];
  }
  const kept = { bytes: sharedArray(Uint8Array, length), offsets: sharedArray(Uint32Array, count + 1) };
  for (let code = 0, to = 0; code < places.length; code++) {
    if (places[code] < 0) continue;
    for (let at = texts.offsets[code]; at < texts.offsets[code + 1]; at++) kept.bytes[to++] = texts.bytes[at];
    kept.offsets[places[code] + 1] = to;
  }
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) codes[row] = places[codes[row]];
  if (!time) return { ...column, texts: kept };
  if (!time.instants || time.offsets) return asTime({ ...column, texts: kept }, time.format);
  return { ...column, texts: kept, time: { ...time, instants: time.instants.filter((_, code) => places[code] >= 0) } };
}

/** The values of `top`, and of `base` where it has none. Times take the format of `base`, and unlike types make text. */
export function overlaid(base: Column, top: Column): Column {
  const builder = new ColumnBuilder(base.name, base.type === top.type ? base.type : undefined);
  const format = base.time?.format;
  const instantAt = format && isTime(top) && top.time?.format !== format ? instantReader(top) : () => NaN;
  const topAt = (row: number): Value | undefined =>
    format && !Number.isNaN(instantAt(row)) ? valueOfInstant(format, instantAt(row)) : valueAt(top, row);
  for (let row = 0; row < rowCountOf(base); row++) {
    const value = topAt(row) ?? valueAt(base, row);
    if (value !== undefined) builder.set(row, value);
  }
  const built = builder.finish(rowCountOf(base));
  if (isNumeric(built) && isNumeric(base)) return { ...base, ...built };
  return format && built.type !== 'boolean' ? asTime(built, format, base.time?.isLifetime) : built;
}
