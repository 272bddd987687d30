/** What a table's rows are: edges, nodes, an adjacency matrix, or a node followed by its neighbours. */
export const TABLE_KINDS = ['edges', 'nodes', 'matrix', 'neighbours'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** What a column can mean in each kind of table. Every other column is an attribute. */
export const ROLES = {
  edges: ['source', 'target', 'weight', 'direction', 'id', 'label', 'size', 'colour'],
  nodes: ['id', 'label', 'x', 'y', 'size', 'colour'],
  matrix: [],
  neighbours: [],
} as const;
export type Role = (typeof ROLES)[TableKind][number];

/** Corrections to how a table or an edge list is read. Whatever is left out is guessed. */
export interface TableOptions {
  kind?: TableKind;
  /** One ASCII character. A space stands for any run of spaces and tabs. */
  separator?: string;
  /** Whether the first row names the columns. */
  header?: boolean;
  /** The rows above the table, such as a title, not counting blank rows and comments. */
  skipRows?: number;
  decimal?: '.' | ',';
  /** The one sheet of a workbook to read, by name. */
  sheet?: string;
  /** Each role's column, by its name or its number from 1. An empty string gives the role to no column. */
  columns?: Partial<Record<Role, string>>;
}

export interface ImportOptions {
  /** A format's name or one of its endings, in place of telling it by content. */
  format?: string;
  /** Such as `windows-1251`, for text with no byte-order mark. */
  encoding?: string;
  /** Makes every edge directed, or none, whatever the file says. */
  directed?: boolean;
  /** For every table. */
  table?: TableOptions;
  /** For single tables, by `TablePreview.name`. These come before `table`. */
  tables?: Record<string, TableOptions>;
}

/** The top of a table, and how it would be read. */
export interface TablePreview {
  /** The file's name, followed by the entry or sheet if it is in an archive or a workbook. */
  name: string;
  format: string;
  /** The options given, with guesses for the rest. Columns are given by their names in `columnNames`. */
  options: TableOptions & Required<Pick<TableOptions, 'kind' | 'header' | 'skipRows' | 'columns'>>;
  /** Unique. A column with no name is called "column 1" and so on. */
  columnNames: string[];
  /** The first rows below the header. */
  rows: string[][];
  /** Why the table cannot be read with these options, if it cannot. */
  problem?: string;
}
