import type { TableKind } from '../../../core/graph/import-options';
import type { Row } from '../../rows/row';
import type { Cells } from '../model/cells';
import type { EndSpaces, IdSpace } from './modes';
import type { Roles } from './roles';

/** What the rows and columns of a table are. */
export interface TableLayout {
  readonly kind: TableKind;
  /** With the user's names, and without types. Undefined if the columns have no names. */
  readonly header?: readonly string[];
  /** The file's own header, if it has one and `header` may differ from it. */
  readonly writtenHeader?: readonly string[];
  /** Whether the names came from the user alone. */
  readonly isHeaderless?: boolean;
  /** One for each column, unique. */
  readonly names: readonly string[];
  readonly roles: Roles;
  /** Whether anything but their places showed what the columns are. */
  readonly isNamed: boolean;
  /** The rows of the sample that hold data. */
  readonly body: readonly Row[];
  /** Whether the first column holds a matrix's row names, or a table's row numbers. */
  readonly hasRowNames?: boolean;
  /** Whether a cell that has quotes it does not need is thereby text. */
  readonly quotesMeanText?: boolean;
  /** What a typed header says of each column, in lower case. */
  readonly types?: readonly string[];
  /** The space of a node table's ids, or of each end's. */
  readonly idSpace?: IdSpace;
  readonly endSpaces?: EndSpaces;
  /** Whether the names of the ends have a direction. */
  readonly isDirected?: boolean;
  /** Whether the user, or names such as source and target, made this an edge table. */
  readonly isSurelyEdges?: boolean;
  /** Whether a dash for an end means that there is none. */
  readonly dashIsGap?: boolean;
  readonly notices?: readonly string[];
}

export function uniqueNames(header: readonly string[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, column) => {
    const own = header[column] || `column ${column + 1}`;
    let name = own;
    for (let copy = column + 1; taken.has(name); copy++) name = `${own} (${copy})`;
    taken.add(name);
    return name;
  });
}

export function widthOf(cells: Cells): number {
  return cells.reduce((most, row) => Math.max(most, row.length), 0);
}

/** R leaves out the name of the column of row names. */
export function withCorner(header: readonly string[], body: Cells): readonly string[] {
  return body.length > 0 && body.every((row) => row.length === header.length + 1) ? ['', ...header] : header;
}

/** The header with the user's names in it, or undefined if there is neither. */
export function renamed(
  header: readonly string[] | undefined,
  names: readonly string[] = [],
  width: number,
): readonly string[] | undefined {
  if (!names.some((name) => name !== '')) return header;
  return Array.from({ length: header?.length ?? width }, (_, column) => names[column] || (header?.[column] ?? ''));
}
