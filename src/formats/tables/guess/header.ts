import {
  areDistinct,
  commonest,
  isGap,
  isNumericColumn,
  looksNumeric,
  shapeOf,
  valuesIn,
  type Cells,
} from '../model/cells';
import { columnsCalled, isHeaderWord, likelyEnds, namesOfRole, pairedEnds, sureEnds } from '../model/column-names';
import { isTypedHeader } from '../model/typed-header';

export const MOST_TITLE_ROWS = 20;
/** Names are looked for in this many columns, since a matrix may have a great many. */
const NAMED_COLUMNS = 300;

function recurs(text: string, below: Cells): boolean {
  return below.some((row) => row.includes(text));
}

function namesEnds(row: readonly string[], below: Cells): boolean {
  const ends = sureEnds(row.slice(0, NAMED_COLUMNS));
  return ends !== undefined && !ends.every((column) => recurs(row[column], below));
}

function namesPair(row: readonly string[], below: Cells): boolean {
  const isName = (text: string): boolean => /\p{L}/u.test(text) && !recurs(text, below);
  const names = row.slice(row.findIndex((text) => text !== ''));
  return (
    row.length > 2 &&
    row.length <= NAMED_COLUMNS &&
    pairedEnds(row).length > 0 &&
    names.every(isName) &&
    isHeader([names, ...below.map((other) => other.slice(row.length - names.length))]) === true
  );
}

export function namesRoles(row: readonly string[]): boolean {
  const names = row.slice(0, NAMED_COLUMNS);
  return (sureEnds(names) ?? likelyEnds(names)[0] ?? columnsCalled(names, namesOfRole('id'))[0]) !== undefined;
}

/** "5 7" above seven edges of another length, between nodes that count no higher than 5. */
function isCountLine(row: readonly string[], below: Cells): boolean {
  const isOfOtherLength =
    below.length > 2 && below.every((other) => other.length === below[0].length && other.length !== row.length);
  if (!isOfOtherLength || row.length > 3 || !row.every((text) => /^\d+$/.test(text))) return false;
  const nodes = Number(row[0]);
  return Number(row.at(-1)) >= below.length && below.every(([a, b]) => Number(a) <= nodes && Number(b) <= nodes);
}

function isTitle(row: readonly string[], below: Cells): boolean {
  const width = commonest(below.map((other) => other.length));
  if (width < 2) return below.length > 1 && !namesRoles(row) && namesRoles(below[0]);
  if (row.filter((text) => text !== '').length < 2) return row.length < 2 || row[0] !== '' || width > 2;
  if (isCountLine(row, below)) return true;
  const isNumbers = (cells: readonly string[]): boolean => cells.slice(0, 2).every(looksNumeric);
  const data = below.findIndex(isNumbers);
  if (isNumbers(row) || data < 0 || below.length - data < Math.max(2, data) || !below.slice(data).every(isNumbers))
    return false;
  // Words above numbers: only the last such row can be a header.
  return data > 0 || (row.length !== width && !namesRoles(row) && (row.length !== width - 1 || width < 4));
}

/** The first row that is plainly a header and fills the table's width, or -1. */
function namedHeaderRow(cells: Cells): number {
  return cells.slice(0, MOST_TITLE_ROWS).findIndex((row, at) => {
    const below = cells.slice(at + 1);
    if (at === 0)
      return namesEnds(row, below) || (row.length > 1 && row.length >= (below[0]?.length ?? 0) && namesRoles(row));
    const isNew = !row.some((text) => text !== '' && recurs(text, cells.slice(0, at)));
    const namesIds = /^id$/i.test(row[0]) && row.length > 2 && below.length > 0 && !recurs(row[0], below);
    return (
      isNew && row.length >= (below[0]?.length ?? 0) - 1 && (namesEnds(row, below) || namesIds || namesPair(row, below))
    );
  });
}

/** Titles that each span a group of columns leave most cells of their row empty, above a full row of names. */
function isBand([row = [], names = [], ...below]: Cells): boolean {
  const titles = row.filter((text) => text !== '');
  const isSparse = titles.length < row.length && titles.length <= 0.6 * names.length;
  const areNames = names.every((name) => name !== '' && !looksNumeric(name) && !recurs(name, below));
  return isSparse && areNames && !titles.some(looksNumeric) && !sureEnds(row) && isHeader([names, ...below]) === true;
}

/** The number of rows above the table. */
export function countTitleRows(cells: Cells): number {
  if (isBand(cells)) return 1;
  const header = namedHeaderRow(cells);
  if (header >= 0) return header;
  const isFirst = (row: readonly string[], at: number): boolean =>
    at + 1 === cells.length || !(isTitle(row, cells.slice(at + 1)) || isBand(cells.slice(at)));
  return Math.max(0, cells.slice(0, MOST_TITLE_ROWS).findIndex(isFirst));
}

/** Whether the first row names the columns, or undefined where nothing shows which it is. */
export function isHeader([first, ...below]: Cells): boolean | undefined {
  const names = first.slice(0, NAMED_COLUMNS);
  if (sureEnds(names) || isTypedHeader(names) || /^id$/i.test(first[0]) || (first[0] === '' && first.length > 1))
    return true;
  const isWord = (text: string): boolean => !looksNumeric(text) && !isGap(text);
  // One word above numbers does not outweigh names that come again below.
  const isData = names.filter((name) => name !== '' && isWord(name) && recurs(name, below)).length > 1;
  if (!isData && names.some((name, column) => isWord(name) && isNumericColumn(below, column))) return true;
  // pandas numbers the columns that have no names.
  const counts = first.length > 1 && first.every((name, column) => name === String(column));
  if (counts && below.length > 0 && !below.some((row) => looksNumeric(row[0]))) return true;
  if (names.slice(0, 2).some((name) => /^\/\w+\/|:\/\//.test(name)) && !namesRoles(names)) return false;
  if (names.some(looksNumeric) || !areDistinct(names.filter((name) => name !== ''))) return false;
  const ends = names.slice(0, 2);
  const isLikeItsColumn = (name: string, column: number): boolean =>
    /\d/.test(name) && valuesIn(below, column).some((text) => shapeOf(text) === shapeOf(name));
  if (ends.some((name, column) => recurs(name, below) || isLikeItsColumn(name, column))) return false;
  if (namesRoles(names) || names.filter(isHeaderWord).length >= Math.min(2, names.length)) return true;
  const isLonger = (row: readonly string[]): boolean => row[0].length > 2;
  if (below.length > 0 && pairedEnds(names).length > 0 && (/\d/.test(names[0]) || below.every(isLonger))) return true;
  return below.length > 0 && ends.some(isHeaderWord) ? true : undefined;
}
