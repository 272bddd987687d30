import { findColumn, isNumeric, valueAt, type Column, type TextColumn } from '../../core/graph/columns';
import { EDGE_ID, type Graph } from '../../core/graph/graph';
import { textCount } from '../../core/graph/text-list';

/** A column, or a part of the look, as a writer needs it. */
export interface OutputAttribute {
  readonly name: string;
  /** `int` and `float` fit 32 bits. */
  readonly type: 'int' | 'long' | 'float' | 'double' | 'boolean' | 'string' | 'json';
  /** The value as text, not yet escaped. Infinite numbers are spelled as JavaScript spells them. */
  at(row: number): string | undefined;
}

const LARGEST_INT = 2 ** 31 - 1;

export function attributeOf(column: Column): OutputAttribute {
  return {
    name: column.name,
    type: typeOf(column),
    at(row) {
      const value = valueAt(column, row);
      // Written in full, such a number would be taken for an exact integer.
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
      return value === undefined ? undefined : String(value);
    },
  };
}

function typeOf(column: Column): OutputAttribute['type'] {
  if (!isNumeric(column)) return column.type === 'text' ? 'string' : column.type;
  if (column.type === 'number') return 'double';
  return column.values.some((value) => Math.abs(value) > LARGEST_INT) ? 'long' : 'int';
}

/** The edges' own ids, unless some repeat: other programs would refuse or merge those, so they stay an attribute. */
export function uniqueEdgeIds({ edgeColumns }: Graph): TextColumn | undefined {
  const column = findColumn(edgeColumns, EDGE_ID);
  if (column?.type !== 'text') return undefined;
  const seen = new Uint8Array(textCount(column.texts));
  const { offsets } = column.texts;
  for (const code of column.codes) {
    if (code >= 0 && (seen[code]++ > 0 || offsets[code] === offsets[code + 1])) return undefined;
  }
  return column;
}
