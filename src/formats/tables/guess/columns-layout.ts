import type { TableOptions } from '../../../core/graph/import-options';
import type { Row } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import { commonest, looksNumeric, valuesIn, type Cells } from '../model/cells';
import { isHeaderWord, namesDirection, pairedEnds, sureEnds, type Ends } from '../model/column-names';
import { unguarded } from '../model/formula-guard';
import type { TableRequest } from '../model/table';
import { isTypedHeader, typedName, type TypedName } from '../model/typed-header';
import { MAY_BE_TWO_MODE, referenceNotices, roleNotices, toChange, twoModeNotice } from './guess-notices';
import { isHeader, namesRoles } from './header';
import { idSpace, NUMBERED_SPACES, spacesOf, twoModeEvidence, type IdSpace } from './modes';
import { isAlias } from './profile';
import { assignRoles, type ColumnRoles, type Roles } from './roles';
import { SampledColumns } from './sampled-columns';
import { renamed, uniqueNames, widthOf, withCorner, type TableLayout } from './table-layout';
import type { TrimmedSample } from './trim';

/** From 1985 on, in seconds or finer. */
const EARLIEST_TIMESTAMP = 473e6;
/** Weights may count up for fewer rows than this by chance. */
const SERIAL_ROWS = 20;
const FIRST_ROW_IS_DATA = `The first row was read as data, though it may name the columns. ${toChange('--header')}`;

/** SNAP, STRING and others put the header in the last comment. */
function commentedHeader(
  { lastComment, cells, rows }: TrimmedSample,
  separator: string | undefined,
): string[] | undefined {
  const last = lastComment?.cells ?? [];
  const widths = [commonest(cells.map((row) => row.length)), commonest(rows.map((row) => row.count))];
  if (last.length < 2 || !widths.includes(last.length) || last.some((name) => /^\d+$|:$/.test(name))) return undefined;
  if (last.filter((name) => name !== '').length < last.length - 1 || last[1] === '') return undefined;
  // A remark may have as many words or commas as the table has columns, but hardly as many tabs.
  const isParted =
    separator !== BLANKS &&
    last.length > 2 &&
    (separator === '\t' || lastComment?.isTight || last.every((name) => /^\w+$/.test(name)));
  if (isParted) return sureEnds(cells[0]) ? undefined : last;
  const hasNames = namesRoles(last) || pairedEnds(last).length > 0 || last.every(isHeaderWord);
  return hasNames && !isHeader(cells) ? last : undefined;
}

/** In a list with no header, a column of very large numbers beside the ends holds times. */
function timeColumn(body: Cells, width: number, { roles }: ColumnRoles): number | undefined {
  const isTime = (column: number): boolean =>
    column < width &&
    !Object.values(roles).includes(column) &&
    valuesIn(body, column).every((text) => Number(text) > EARLIEST_TIMESTAMP);
  return [3, 2, 0].find(isTime);
}

/** The number after the ends, unless it numbers the rows or is another id. */
function isThirdWeight(columns: SampledColumns, { kind, roles }: ColumnRoles): boolean {
  if (kind !== 'edges' || Object.values(roles).includes(2) || !(Math.max(roles.source!, roles.target!) < 2))
    return false;
  const values = valuesIn(columns.body, 2);
  if (2 * values.filter(looksNumeric).length <= values.length) return false;
  const third = columns.profile(2);
  if (third.isSerial && third.filled >= SERIAL_ROWS) return false;
  return !(columns.width > 3 && isAlias(columns.profile(0), third) && isAlias(columns.profile(1), columns.profile(3)));
}

/** Our own CSV quotes only where it must or means something, and a file that starts unquoted is taken to do the same. */
function quotesSparingly(header: Row, separator: string | undefined): boolean {
  return separator === ',' && !header.quoted[0] && !header.isEmpty(0);
}

function declaredRoles(typed: readonly TypedName[] | undefined): Roles {
  const id = typed?.findIndex(({ type }) => type === 'id') ?? -1;
  return id < 0 ? {} : { id };
}

function declaredSpace(typed: readonly TypedName[] | undefined, column: number | undefined): IdSpace | undefined {
  const name = typed?.[column ?? -1]?.idSpace;
  return name ? idSpace(name, 'declared') : undefined;
}

/** Whether the ends are two kinds of node, as the user, the file or the names of their columns say. */
function modesOf(
  columns: SampledColumns,
  ends: Ends,
  { twoMode }: TableOptions,
  isBipartite: boolean,
): Pick<TableLayout, 'endSpaces' | 'notices'> {
  if (twoMode === false) return {};
  if (isBipartite) {
    const notices = ['The list is bipartite, so the nodes of its second column are named c1, c2 and so on.'];
    return { endSpaces: NUMBERED_SPACES, notices };
  }
  if (twoMode) return { endSpaces: spacesOf(columns, ends, 'chosen') };
  const names = ends.map((end) => columns.name(end));
  const evidence = namesDirection(names) || pairedEnds(names).length > 0 ? undefined : twoModeEvidence(columns, ends);
  if (evidence !== 'shown') return { notices: evidence ? [MAY_BE_TWO_MODE] : [] };
  const endSpaces = spacesOf(columns, ends, 'guessed');
  return { endSpaces, notices: [twoModeNotice(endSpaces)] };
}

function endsLayout(
  columns: SampledColumns,
  { roles, guess, kind }: ColumnRoles,
  typed: readonly TypedName[] | undefined,
  options: TableOptions,
  isBipartite: boolean,
): Partial<TableLayout> {
  if (kind === 'nodes') return { idSpace: declaredSpace(typed, roles.id) };
  if (roles.source === undefined || roles.target === undefined) return { isDirected: true, isSurelyEdges: true };
  const ends: Ends = [roles.source, roles.target];
  const [source, target] = ends.map((end) => declaredSpace(typed, end));
  return {
    isDirected: !!sureEnds(columns.header) || namesDirection(ends.map((end) => columns.name(end))),
    isSurelyEdges: !guess || guess.evidence === 'sure' || options.kind !== undefined,
    dashIsGap:
      columns.body.some((row) => row.some((text, column) => text === '-' && !ends.includes(column))) &&
      columns.width > 4,
    ...(kind === 'both'
      ? {}
      : source && target
        ? { endSpaces: [source, target] }
        : modesOf(columns, ends, options, isBipartite)),
  };
}

/** A table of nodes or of edges, whose columns each hold one thing. */
export function columnsLayout({ table, options, isOnlyTable }: TableRequest, trimmed: TrimmedSample): TableLayout {
  const { rows, cells, hints } = trimmed;
  const commented = options.header === false ? undefined : commentedHeader(trimmed, table.separator);
  const hasHeader = !commented && (options.header ?? (table.hasSchema || (!table.dictionaries && isHeader(cells))));
  const body = hasHeader ? cells.slice(1) : cells;
  const writtenHeader = hasHeader ? withCorner(rows[0].texts().map(unguarded), body) : commented;
  const width = writtenHeader?.length ?? Math.max(2, widthOf(body), options.names?.length ?? 0);
  const spelled = writtenHeader ?? options.names;
  const typed = spelled && isTypedHeader(spelled) ? spelled.map(typedName) : undefined;
  const header = renamed(
    typed?.map(({ name }) => name) ?? writtenHeader,
    typed && !writtenHeader ? [] : options.names,
    width,
  );
  const isSparing = !!hasHeader && quotesSparingly(rows[0], table.separator);
  // A typed header's ends are known by their types, whatever they are called.
  const telling = header?.map((name, column) =>
    /^(start|end)_id$/.test(typed?.[column]?.type ?? '') ? spelled![column] : name,
  );
  const columns = new SampledColumns(telling ?? [], body, (column) => isSparing && rows[0].quoted[column] > 0);
  const names = uniqueNames(header ?? [], width);
  const suggestsNodes = !!writtenHeader && (!isOnlyTable || /node|vert/i.test(table.name));
  // KONECT's comments say that the ends come first.
  const told =
    hints.fromKonect && !header ? { ...options, columns: { source: '1', target: '2', ...options.columns } } : options;
  const assigned = assignRoles(columns, {
    names,
    options: told,
    isOnlyTable,
    suggestsNodes,
    declared: declaredRoles(typed),
  });
  if (!writtenHeader) {
    const time = timeColumn(body, width, assigned);
    if (time !== undefined && !header?.[time] && !names.includes('time')) names[time] = 'time';
    const isFree =
      time !== 2 && !header?.[2] && options.columns?.weight === undefined && assigned.roles.weight === undefined;
    if (isFree && isThirdWeight(columns, assigned)) {
      assigned.roles.weight = 2;
      if (!hints.fromKonect) assigned.guessed.push('weight');
    }
  }
  const ends = endsLayout(columns, assigned, typed, options, hints.bipartite);
  const isDoubtful = hasHeader === undefined && table.separator !== BLANKS;
  return {
    ...ends,
    kind: assigned.kind,
    roles: assigned.roles,
    isNamed: assigned.isNamed,
    header,
    writtenHeader,
    isHeaderless: !writtenHeader,
    names,
    types: typed?.map(({ type }) => type),
    notices: [
      ...roleNotices(columns, assigned, names),
      ...(isOnlyTable && !options.kind ? referenceNotices(columns, assigned, names) : []),
      ...(ends.notices ?? []),
      ...(isDoubtful ? [FIRST_ROW_IS_DATA] : []),
    ],
    quotesMeanText: table.hasSchema || isSparing,
    body: rows.slice(hasHeader ? 1 : 0),
    hasRowNames: columns.hasRowNumbers && !!writtenHeader,
  };
}
