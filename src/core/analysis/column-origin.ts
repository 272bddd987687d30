import type { Column, NumberColumn } from '../graph/columns';
import type { ParameterValues } from '../parameters';

/** Which analysis made a column, and with what. */
export interface ColumnOrigin {
  readonly analysis: string;
  readonly parameters: ParameterValues;
}

export interface ComputedColumn extends NumberColumn {
  readonly origin: ColumnOrigin;
}

/** `undefined` for a column that came with the file. */
export function originOf(column: Column): ColumnOrigin | undefined {
  return (column as Partial<ComputedColumn>).origin;
}
