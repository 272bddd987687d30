/** What a table's rows are: edges, nodes, some of each, an adjacency matrix, or a node followed by its neighbours. */
export const TABLE_KINDS = ['edges', 'nodes', 'both', 'matrix', 'neighbours'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** What a column can mean in each kind of table. Every other column is an attribute. */
export const ROLES = {
  edges: [
    'source',
    'target',
    'weight',
    'direction',
    'id',
    'label',
    'size',
    'colour',
    'ends',
    'source-label',
    'target-label',
  ],
  nodes: ['id', 'label', 'x', 'y', 'size', 'colour'],
  both: ['source', 'target', 'weight', 'id', 'label'],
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
  /** Whether sources and targets, or a matrix's rows and columns, are two kinds of node, whose ids may be the same. */
  twoMode?: boolean;
  /** Gives a node table's rows their numbers as ids, counting from this. */
  rowIds?: 0 | 1;
  /** Names for the columns, in order. An empty one leaves its column's name as it is. */
  names?: string[];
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
  /** The graph that all the files give together, unless there is a problem or it would take long to find out. */
  outcome?: PreviewOutcome;
}

export interface PreviewOutcome {
  nodeCount: number;
  edgeCount: number;
  /** Whether only the first rows of some table were read. */
  isPartial: boolean;
  /** The first few, with their ends by label or else by id. */
  edges: { source: string; target: string; directed: boolean }[];
  notices: string[];
}
