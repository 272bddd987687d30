import { textAt, type TextList } from './text-list';

/** How a time is written. `TIME_FORMATS` describes each. */
export type TimeFormat =
  | 'date'
  | 'day-first'
  | 'month-first'
  | 'digits'
  | 'serial'
  | 'years'
  | 'seconds'
  | 'milliseconds'
  | 'microseconds'
  | 'nanoseconds'
  | 'steps';

/** Makes a column one of times. Its values stay as the file wrote them, so that every export gives them back. */
export interface ColumnTime {
  readonly format: TimeFormat;
  /** Whether the file gave it as the time in which an item exists, as GEXF does, and not as an attribute. */
  readonly isLifetime?: boolean;
  /** For a column of texts, each text's instant; for spells, the starts and ends of all texts in a row. */
  readonly instants?: Float64Array;
  /** For spells: those of text i are `instants[offsets[i]]` up to `instants[offsets[i + 1]]`. */
  readonly offsets?: Uint32Array;
}

interface ColumnBase {
  readonly name: string;
  readonly time?: ColumnTime;
}

/** NaN marks a missing value. */
export interface NumberColumn extends ColumnBase {
  readonly type: 'integer' | 'number';
  readonly values: Float64Array;
}

/** 1 is true, 0 is false, and -1 marks a missing value. */
export interface BooleanColumn extends ColumnBase {
  readonly type: 'boolean';
  readonly values: Int8Array;
}

/** Each code is an index into the distinct texts, or -1 for a missing value. A `json` text is a list or an object. */
export interface TextColumn extends ColumnBase {
  readonly type: 'text' | 'json';
  readonly codes: Int32Array;
  readonly texts: TextList;
}

/** One attribute of all nodes, or of all edges. */
export type Column = NumberColumn | BooleanColumn | TextColumn;

export type Value = string | number | boolean;

export function isNumeric(column: Column): column is NumberColumn {
  return column.type === 'integer' || column.type === 'number';
}

export function findColumn(columns: readonly Column[], name: string): Column | undefined {
  return columns.find((column) => column.name === name);
}

export function valueAt(column: Column, row: number): Value | undefined {
  if (isNumeric(column)) return Number.isNaN(column.values[row]) ? undefined : column.values[row];
  if (column.type === 'boolean') return column.values[row] < 0 ? undefined : column.values[row] === 1;
  return column.codes[row] < 0 ? undefined : textAt(column.texts, column.codes[row]);
}
