import type { ColumnBuilder, ColumnType } from '../../core/graph/column-builder';
import { listAsJson } from './list-text';
import type { Span } from '../scanning/span';

/** The types that GEXF and GraphML declare, and those that programs write in their place. */
const TYPES: [RegExp, ColumnType][] = [
  [/^(byte|short|int|integer|long|biginteger)$/, 'integer'],
  [/^(float|double|bigdecimal)$/, 'number'],
  [/^bool(ean)?$/, 'boolean'],
  [/^list/, 'json'],
  [/./, 'text'],
];

/** Undefined where no type is declared, and the values decide. */
export function columnTypeOf(declared: string): ColumnType | undefined {
  return TYPES.find(([pattern]) => pattern.test(declared))?.[1];
}

/** One attribute of an XML format, which reads its values as their declared type. */
export class Field {
  private readonly type: ColumnType | undefined;

  constructor(
    readonly column: ColumnBuilder,
    readonly declared: string,
  ) {
    this.type = columnTypeOf(declared);
  }

  set(row: number, value: Span): void {
    const { column, type } = this;
    if (value.isEmpty && type !== 'text') return;
    if (type === 'json') return column.setJson(row, listAsJson(value.text(), columnTypeOf(this.declared.slice(4))));
    const number = type === 'number' || type === 'integer' ? value.number() : NaN;
    const isExact = type === 'number' ? Number.isFinite(number) : Number.isSafeInteger(number);
    if (isExact) column.setNumber(row, number);
    else column.setBytes(row, value.bytes, value.start, value.end);
  }
}
