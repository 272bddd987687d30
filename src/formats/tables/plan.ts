import { InputError } from '../../core/errors';
import type { TableKind, TableOptions } from '../../core/graph/import-options';
import { DECIMAL_COMMA, GROUPED_THOUSANDS, PLAIN_NUMBERS, type NumberStyle } from '../../core/graph/number-text';
import type { Row } from '../rows/row';
import { BLANKS } from '../rows/row-splitter';
import { commonest, isNumericColumn, looksNumeric, valuesIn, type Cells } from './cells';
import { findComments, hintsIn, type Comments, type Hints } from './comments';
import { countTitleRows, isHeader, namesRoles } from './header';
import { listsNeighbours, matrixShape } from './kind';
import { hasRowNumbers, meaningOf, type Roles } from './roles';
import type { Table } from './table';

/** The first rows of a table that are not blank. */
export interface Sample {
  readonly rows: readonly Row[];
  readonly isWhole: boolean;
}

export interface TableRequest {
  readonly table: Table;
  readonly options: TableOptions;
  /** With no other table, a column that the options name must be in this one. */
  readonly isOnlyTable: boolean;
}

/** How to read a table. */
export interface Plan {
  readonly kind: TableKind;
  readonly skipRows: number;
  /** As written, or undefined if there is none. */
  readonly header?: readonly string[];
  /** One for each column, unique. */
  readonly names: readonly string[];
  readonly roles: Roles;
  /** Whether anything but their places showed what the columns are. */
  readonly isNamed: boolean;
  /** The rows of the sample that hold data. */
  readonly body: readonly Row[];
  /** The same, with the comments among them. */
  readonly unread: readonly Row[];
  readonly comments: Comments;
  readonly hints: Hints;
  /** Whether the first column holds a matrix's row names, or a table's row numbers. */
  readonly hasRowNames: boolean;
  /** Whether a cell that has quotes it does not need is thereby text. */
  readonly quotesMeanText: boolean;
  readonly numberStyles: readonly NumberStyle[];
  readonly notices: readonly string[];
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

function numberStylesOf({ table, options }: TableRequest, body: Cells): NumberStyle[] {
  if (options.decimal) return [options.decimal === ',' ? DECIMAL_COMMA : GROUPED_THOUSANDS];
  const shows = (pattern: RegExp): boolean => body.some((row) => row.some((text) => pattern.test(text)));
  const commaIsDecimal = shows(/^-?[\d.]*\d,(\d{1,2}|\d{4,})$|^-?0,\d+$/);
  if (table.separator === ';' && commaIsDecimal) return [DECIMAL_COMMA, PLAIN_NUMBERS];
  const prefersComma = table.separator === ';' || commaIsDecimal;
  return [PLAIN_NUMBERS, ...(prefersComma ? [DECIMAL_COMMA, GROUPED_THOUSANDS] : [GROUPED_THOUSANDS, DECIMAL_COMMA])];
}

/** SNAP and others put the header in the last comment. */
function commentedHeader({ leading }: Comments, cells: Cells): string[] | undefined {
  const last = leading.at(-1);
  const fits = last !== undefined && last.length > 1 && last.length === commonest(cells.map((row) => row.length));
  return fits &&
    namesRoles(last) &&
    !last.some((name) => /^\d+$|:$/.test(name)) &&
    !(cells.length > 0 && isHeader(cells))
    ? last
    : undefined;
}

type Frame = Pick<Plan, 'skipRows' | 'comments' | 'hints'> & { rows: Row[]; cells: Cells; notices: string[] };

function frameOf({ table, options }: TableRequest, sample: Sample): Frame {
  const comments = findComments(sample.rows, table);
  const rows = sample.rows.filter((row) => !comments.isComment(row));
  const cells = rows.map((row) => row.texts().slice(0, row.width));
  const hints = hintsIn(comments);
  const mayHaveTitle = !table.hasSchema && !hints.fromNetworkX && options.kind !== 'neighbours';
  const skipRows = options.skipRows ?? (mayHaveTitle ? countTitleRows(cells) : 0);
  if (skipRows >= rows.length)
    throw new InputError(rows.length > 0 ? 'no rows are left below those skipped.' : 'there are no rows of data.');
  const isTitled = options.skipRows === undefined && skipRows > 0 && !/^sep=/i.test(cells[skipRows - 1][0]);
  const notices = isTitled ? [`What is above line ${rows[skipRows].line} was taken for a title and left out.`] : [];
  return { skipRows, comments, hints, notices, rows: rows.slice(skipRows), cells: cells.slice(skipRows) };
}

type Layout = Pick<Plan, 'kind' | 'header' | 'names' | 'roles' | 'isNamed' | 'body' | 'hasRowNames' | 'quotesMeanText'>;

function widthOf(cells: Cells): number {
  return cells.reduce((most, row) => Math.max(most, row.length), 0);
}

/** R leaves out the name of the column of row names. */
function withCorner(header: readonly string[], body: Cells): readonly string[] {
  return body.length > 0 && body.every((row) => row.length === header.length + 1) ? ['', ...header] : header;
}

function matrixLayout({ table, options }: TableRequest, { rows, cells }: Frame, isWhole: boolean): Layout | undefined {
  const isAsked = options.kind === 'matrix';
  if (!isAsked && (options.kind || options.columns?.source || options.columns?.id)) return undefined;
  const shape = matrixShape(cells, isWhole);
  if (!isAsked && (!shape || (namesRoles(cells[0].slice(Number(shape.rowNames))) && cells[0].length < 6)))
    return undefined;
  const hasHeader =
    options.header ?? (table.hasSchema || (shape?.header ?? !isNumericColumn(cells, 1)) || cells[0][0] === '');
  const body = hasHeader ? cells.slice(1) : cells;
  const hasRowNames = shape?.rowNames ?? (!isNumericColumn(body, 0) || cells[0][0] === '');
  const header = hasHeader ? (hasRowNames ? withCorner(cells[0], body) : cells[0]) : undefined;
  const names = uniqueNames(header ?? [], header?.length ?? widthOf(cells));
  return {
    kind: 'matrix',
    header,
    names,
    roles: {},
    isNamed: true,
    body: rows.slice(Number(hasHeader)),
    hasRowNames,
    quotesMeanText: false,
  };
}

function neighboursLayout({ table, options }: TableRequest, { rows, cells, hints }: Frame): Layout | undefined {
  const mayBe = !options.kind && !options.columns?.source && !table.dictionaries && !table.hasSchema && !options.header;
  const isSuggested = hints.fromNetworkX || /\.adj(list)?(\.gz)?$/i.test(table.name);
  if (
    options.kind !== 'neighbours' &&
    !(mayBe && listsNeighbours(cells, isSuggested) && (isSuggested || !isHeader(cells)))
  )
    return undefined;
  const header = options.header ? cells[0] : undefined;
  const names = uniqueNames(header ?? [], widthOf(cells));
  return {
    kind: 'neighbours',
    header,
    names,
    roles: {},
    isNamed: false,
    body: rows.slice(header ? 1 : 0),
    hasRowNames: false,
    quotesMeanText: false,
  };
}

/** In a list with no header, a third number is a weight and a very large one is a time. */
function nameByPlace(names: string[], roles: Roles, body: Cells, options: TableOptions): void {
  const isFree = (column: number): boolean => !Object.values(roles).includes(column) && isNumericColumn(body, column);
  const isTime = (column: number): boolean =>
    isFree(column) && valuesIn(body, column).every((text) => Number(text) > EARLIEST_TIMESTAMP);
  const time = [3, 2].find(isTime);
  if (time !== undefined) names[time] = 'time';
  const thirds = valuesIn(body, 2);
  const isWeights = !Object.values(roles).includes(2) && 2 * thirds.filter(looksNumeric).length > thirds.length;
  if (options.columns?.weight === undefined && time !== 2 && isWeights) roles.weight = 2;
}

function columnsLayout(request: TableRequest, { rows, cells, comments, notices }: Frame): Layout {
  const { table, options, isOnlyTable } = request;
  const commented = options.header === false ? undefined : commentedHeader(comments, cells);
  const hasHeader = !commented && (options.header ?? (table.hasSchema || (!table.dictionaries && isHeader(cells))));
  const body = hasHeader ? cells.slice(1) : cells;
  const header = hasHeader
    ? rows[0].count > cells[0].length
      ? rows[0].texts()
      : withCorner(cells[0], body)
    : commented;
  const quotesMeanText =
    !!table.hasSchema || (!!hasHeader && !rows[0].quoted[0] && !rows[0].isEmpty(0) && table.separator === ',');
  const reserved = new Set(
    quotesMeanText && !table.hasSchema ? cells[0].flatMap((_, column) => (rows[0].quoted[column] ? [column] : [])) : [],
  );
  const columns = { header: header ?? [], body, reserved };
  const names = uniqueNames(header ?? [], header?.length ?? Math.max(2, widthOf(cells)));
  const suggestsNodes = !isOnlyTable || /node|vert/i.test(table.name);
  const { kind, roles, isNamed } = meaningOf(columns, names, options, { isOnlyTable, suggestsNodes });
  if (kind === 'edges' && !header && !table.dictionaries) nameByPlace(names, roles, body, options);
  if (hasHeader === undefined && table.separator !== BLANKS)
    notices.push('The first row was read as data. If it names the columns, say that there is a header.');
  if (header && !isNamed) {
    const [id, source, target] = [roles.id, roles.source, roles.target].map((column) => `"${names[column ?? 0]}"`);
    notices.push(
      kind === 'nodes'
        ? `The column ${id} was taken for the node ids.`
        : `The columns ${source} and ${target} were taken for the ends of the edges.`,
    );
  }
  return {
    kind,
    header,
    names,
    roles,
    isNamed,
    body: rows.slice(Number(!!hasHeader)),
    hasRowNames: hasRowNumbers(columns),
    quotesMeanText,
  };
}

export function planOf(request: TableRequest, sample: Sample): Plan {
  const frame = frameOf(request, sample);
  const layout =
    matrixLayout(request, frame, sample.isWhole) ?? neighboursLayout(request, frame) ?? columnsLayout(request, frame);
  const { skipRows, comments, hints, notices } = frame;
  const lastRead = frame.rows[frame.rows.length - layout.body.length - 1]?.line ?? frame.rows[0].line - 1;
  const unread = sample.rows.filter((row) => row.line > lastRead);
  return { ...layout, unread, skipRows, comments, hints, notices, numberStyles: numberStylesOf(request, frame.cells) };
}
