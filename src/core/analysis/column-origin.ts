import type { Column, NumberColumn } from '../graph/columns';
import type { ParameterValues } from '../parameters';

/** What an analysis ran on. */
export interface AnalysisScope {
  readonly nodes: number;
  readonly edges: number;
  /** Whether filters hid anything. Hidden nodes have no value. */
  readonly filtered: boolean;
  /** Of those nodes and edges, by which it is known when the values are out of date. */
  readonly checksum: string;
}

/** Which analysis made a column, and with what. */
export interface ColumnOrigin {
  readonly analysis: string;
  readonly parameters: ParameterValues;
  /** Absent in older projects, whose analyses all ran on the whole graph. */
  readonly scope?: AnalysisScope;
  /** Where the values are not exact, the words that follow "estimated". */
  readonly estimate?: string;
  /** Whether that is only a first estimate, which running the analysis in full makes exact. */
  readonly provisional?: boolean;
}

export interface ComputedColumn extends NumberColumn {
  readonly origin: ColumnOrigin;
}

/** `undefined` for a column that came with the file. */
export function originOf(column: Column): ColumnOrigin | undefined {
  return (column as Partial<ComputedColumn>).origin;
}
