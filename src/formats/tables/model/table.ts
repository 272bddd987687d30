import type { TableOptions } from '../../../core/graph/import-options';
import type { Visitors } from '../../rows/scan-rows';

export type NoticeSink = (text: string, line?: number) => void;

/** Rows of cells, from text, a sheet, or a Parquet or Arrow file. What they mean is for the plan to say. */
export interface SourceTable {
  readonly name: string;
  readonly format: string;
  /** Only text has one, and only text has comments. */
  readonly separator?: string;
  /** Whether the third cell is a Python dictionary of attributes. */
  readonly dictionaries?: boolean;
  /** Whether the first row is sure to be the header, and every quoted cell a string. */
  readonly hasSchema?: boolean;
  /** The direction of its edges, where the file states that outside the table. */
  readonly directed?: boolean;
  /** May be called once. */
  scan(visitors: Visitors, notice?: NoticeSink): Promise<void>;
}

export interface TableRequest {
  readonly table: SourceTable;
  readonly options: TableOptions;
  /** With no other table, a column that the options name must be in this one. */
  readonly isOnlyTable: boolean;
  /** For a preview, which stops early in a long table. */
  readonly isTrial?: boolean;
}
