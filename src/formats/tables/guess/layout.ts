import type { TableKind, TableOptions } from '../../../core/graph/import-options';
import type { Row } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import { commonest, isNumericColumn, looksNumeric, valuesIn, type Cells } from '../model/cells';
import { unguarded } from '../model/formula-guard';
import type { TrimmedSample } from './trim';
import { isHeader, namesRoles } from './header';
import { listsNeighbours, matrixShape } from './kind';
import { hasRowNumbers, assignRoles, type ColumnRoles, type Roles } from './roles';
import type { TableRequest } from '../model/table';

/** What the rows and columns of a table are. */
export interface TableLayout {
  readonly kind: TableKind;
  /** As written, or undefined if there is none. */
  readonly header?: readonly string[];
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
  readonly notices?: readonly string[];
}

/** From 1985 on, in seconds or finer. */
const EARLIEST_TIMESTAMP = 473e6;

function uniqueNames(header: readonly string[], width: number): string[] {
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, column) => {
    const own = header[column] || `column ${column + 1}`;
    let name = own;
    for (let copy = column + 1; taken.has(name); copy++) name = `${own} (${copy})`;
    taken.add(name);
    return name;
  });
}

function widthOf(cells: Cells): number {
  return cells.reduce((most, row) => Math.max(most, row.length), 0);
}

/** R leaves out the name of the column of row names. */
function withCorner(header: readonly string[], body: Cells): readonly string[] {
  return body.length > 0 && body.every((row) => row.length === header.length + 1) ? ['', ...header] : header;
}

function matrixLayout(
  { table, options }: TableRequest,
  { rows, cells }: TrimmedSample,
  isWhole: boolean,
): TableLayout | undefined {
  const isAsked = options.kind === 'matrix';
  if (!isAsked && (options.kind || options.columns?.source || options.columns?.id)) return undefined;
  const shape = matrixShape(cells, isWhole);
  // A short table of numbers may be square by chance.
  if (
    !isAsked &&
    (!shape || (cells[0].length < 8 && namesRoles(cells[0].slice(Number(cells[0][0] === ''))) && !shape.rowNames))
  )
    return undefined;
  const hasCorner = cells[0][0] === '';
  const hasHeader = options.header ?? (!!table.hasSchema || hasCorner || (shape?.header ?? !isNumericColumn(cells, 1)));
  const body = cells.slice(Number(hasHeader));
  const hasRowNames = shape?.rowNames ?? (hasCorner || !isNumericColumn(body, 0));
  const top = hasRowNames ? withCorner(cells[0], body) : cells[0];
  const header = hasHeader ? top : undefined;
  const names = uniqueNames(header ?? [], header?.length ?? widthOf(cells));
  return { kind: 'matrix', header, names, roles: {}, isNamed: true, body: rows.slice(Number(hasHeader)), hasRowNames };
}

function neighboursLayout(
  { table, options }: TableRequest,
  { rows, cells, hints }: TrimmedSample,
): TableLayout | undefined {
  if (options.kind !== 'neighbours') {
    if (options.kind || options.columns?.source || options.header || table.dictionaries || table.hasSchema)
      return undefined;
    const isSuggested = hints.fromNetworkX || /\.adj(list)?(\.gz)?$/i.test(table.name);
    if (!listsNeighbours(cells, isSuggested) || (!isSuggested && isHeader(cells))) return undefined;
  }
  const header = options.header ? cells[0] : undefined;
  const names = uniqueNames(header ?? [], widthOf(cells));
  return { kind: 'neighbours', header, names, roles: {}, isNamed: false, body: rows.slice(header ? 1 : 0) };
}

/** SNAP and others put the header in the last comment. */
function commentedHeader({ comments, cells }: TrimmedSample): string[] | undefined {
  const last = comments.leading.at(-1) ?? [];
  if (last.length < 2 || last.length !== commonest(cells.map((row) => row.length))) return undefined;
  const isRemark = last.some((name) => /^\d+$|:$/.test(name));
  return !isRemark && namesRoles(last) && !isHeader(cells) ? last : undefined;
}

/** In a list with no header, a column of very large numbers after the ends holds times. */
function namesByPlace(body: Cells): string[] {
  const names = uniqueNames([], Math.max(2, widthOf(body)));
  const isTime = (column: number): boolean =>
    column < names.length && valuesIn(body, column).every((text) => Number(text) > EARLIEST_TIMESTAMP);
  const time = [3, 2].find(isTime);
  if (time !== undefined) names[time] = 'time';
  return names;
}

function isThirdWeight(
  { kind, roles }: ColumnRoles,
  names: readonly string[],
  body: Cells,
  options: TableOptions,
): boolean {
  const values = valuesIn(body, 2);
  const isFree = kind === 'edges' && names[2] !== 'time' && !Object.values(roles).includes(2);
  return isFree && options.columns?.weight === undefined && 2 * values.filter(looksNumeric).length > values.length;
}

function guessNotice({ kind, roles }: ColumnRoles, names: readonly string[]): string {
  const [id, source, target] = [roles.id, roles.source, roles.target].map((column) => `"${names[column ?? 0]}"`);
  if (kind === 'nodes') return `The column ${id} was taken for the node ids.`;
  return `The columns ${source} and ${target} were taken for the ends of the edges.`;
}

/** Our own CSV quotes only where it must or means something, and a file that starts unquoted is taken to do the same. */
function quotesSparingly(header: Row, separator: string | undefined): boolean {
  return separator === ',' && !header.quoted[0] && !header.isEmpty(0);
}

function columnsLayout({ table, options, isOnlyTable }: TableRequest, trimmed: TrimmedSample): TableLayout {
  const { rows, cells } = trimmed;
  const commented = options.header === false ? undefined : commentedHeader(trimmed);
  const hasHeader = !commented && (options.header ?? (table.hasSchema || (!table.dictionaries && isHeader(cells))));
  const body = hasHeader ? cells.slice(1) : cells;
  const header = hasHeader ? withCorner(rows[0].texts().map(unguarded), body) : commented;
  const names = header ? uniqueNames(header, header.length) : namesByPlace(body);
  const isSparing = !!hasHeader && quotesSparingly(rows[0], table.separator);
  const columns = {
    header: header ?? [],
    body,
    isReserved: (column: number) => isSparing && rows[0].quoted[column] > 0,
  };
  const suggestsNodes = !isOnlyTable || /node|vert/i.test(table.name);
  const assigned = assignRoles(columns, names, options, { isOnlyTable, suggestsNodes });
  if (!header && isThirdWeight(assigned, names, body, options)) assigned.roles.weight = 2;
  const notices = header && !assigned.isNamed ? [guessNotice(assigned, names)] : [];
  if (hasHeader === undefined && table.separator !== BLANKS) {
    notices.push('The first row was read as data. If it names the columns, say that there is a header.');
  }
  const quotesMeanText = table.hasSchema || isSparing;
  return {
    ...assigned,
    header,
    names,
    notices,
    quotesMeanText,
    body: rows.slice(hasHeader ? 1 : 0),
    hasRowNames: hasRowNumbers(columns),
  };
}

export function layoutOf(request: TableRequest, trimmed: TrimmedSample, isWhole: boolean): TableLayout {
  return (
    matrixLayout(request, trimmed, isWhole) ?? neighboursLayout(request, trimmed) ?? columnsLayout(request, trimmed)
  );
}
