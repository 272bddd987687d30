import { isMissingWord } from '../../../core/graph/column-inference';
import { areDistinct, looksNumeric, valuesIn, type Cells } from '../model/cells';
import { isOwnNodeTable, sureEnds } from '../model/column-names';

export interface MatrixShape {
  /** Whether the first row names the columns' nodes. */
  header: boolean;
  /** Whether the first cell of each row names its node. */
  rowNames: boolean;
  /** Whether only its values show a matrix, whose rows and columns are then two kinds of node. */
  isIncidence?: boolean;
}

const isValue = (text: string): boolean => looksNumeric(text) || isMissingWord(text) || /^(true|false|-)$/i.test(text);
const isNothing = (text: string): boolean => /^(0([.,]0*)?(e[-+]0+)?|false|-)$/i.test(text) || isMissingWord(text);

function isSparse(values: Cells, width: number): boolean {
  return values.flat().filter((text) => !isNothing(text)).length <= 0.7 * values.length * width;
}

function isLikeAdjacency(values: Cells): boolean {
  const isSymmetric = values.every((row, i) => values.every((other, j) => row[j] === other[i]));
  return (
    isSymmetric ||
    values.every((row, i) => isNothing(row[i])) ||
    values.flat().every((text) => /^[01](\.0*)?$/.test(text))
  );
}

/** The nodes of a matrix's columns. R calls them V1, V2 or X1, X2 where it calls the rows 1, 2. */
export function matrixNodes(names: readonly string[], firstRowName = ''): readonly string[] {
  const areFromR = /^\d+$/.test(firstRowName) && names.every((name) => /^[VX]\d+$/.test(name));
  return areFromR ? names.map((name) => name.slice(1)) : names;
}

/** A stray cell that is no value does not make a matrix something else: it is reported when the matrix is read. */
function areMostlyValues(cells: Cells): boolean {
  const all = cells.flat();
  return all.filter(isValue).length >= 0.75 * all.length;
}

/** Whether names run along the top and down the side. */
function hasNamedSides([first, ...below]: Cells, isWhole: boolean): boolean {
  const rowNames = below.map((row) => row[0].toLowerCase());
  // R leaves out the corner cell.
  const lacksCorner = below.every((row) => row.length === first.length + 1);
  const columnNames = matrixNodes(lacksCorner ? first : first.slice(1), rowNames[0]);
  const named = new Set(columnNames.map((name) => name.toLowerCase()));
  const values = below.map((row) => row.slice(1));
  if (named.size < 2 || !areMostlyValues(values) || !areDistinct(below.map((row) => row[0]))) return false;
  const areAlike = rowNames.filter((name) => named.has(name)).length >= 0.75 * below.length;
  const isSquare = couldBeSquare(below.length, columnNames.length, isWhole);
  if (first[0] !== '') return areAlike && isSquare && (lacksCorner || !looksNumeric(first[0]));
  if (rowNames.every(looksNumeric)) return areAlike && isSquare;
  return areAlike || isSparse(values, columnNames.length);
}

function couldBeSquare(rows: number, columns: number, isWhole: boolean): boolean {
  return isWhole ? rows === columns : rows <= columns;
}

/** How the rows make an adjacency matrix, if they do. `isWhole` says that there are no more. */
export function matrixShape(cells: Cells, isWhole: boolean): MatrixShape | undefined {
  const [first, ...below] = cells;
  if (below.length === 0 || isOwnNodeTable(first) || sureEnds(first.slice(0, 2))) return undefined;
  if (hasNamedSides(cells, isWhole)) return { header: true, rowNames: true };
  const width = first.length;
  if (width < 3 || !below.every((row) => row.length === width && row.every(isValue))) return undefined;
  const header =
    !first.every(isValue) ||
    first.every((name, column) => name === String(column) && below.length >= Math.min(width, 100));
  const values = header ? below : cells;
  const isMatrix =
    couldBeSquare(values.length, width, isWhole) && (isLikeAdjacency(values) || (width > 6 && isSparse(values, width)));
  return isMatrix ? { header, rowNames: false } : undefined;
}

/** A table of counts in which so many are 0 that no two columns can be the ends of edges. */
export function incidenceShape(cells: Cells): MatrixShape | undefined {
  const [first, ...below] = cells;
  if (below.length < 2 || !below.every((row) => row.length === first.length)) return undefined;
  const isCount = (text: string): boolean => /^\d+([.,]\d+)?$/.test(text);
  const rowNames = !below.some((row) => isCount(row[0])) && areDistinct(valuesIn(below, 0));
  const header = !first.slice(1).some(isCount);
  const values = (header ? below : cells).map((row) => row.slice(Number(rowNames)));
  const all = values.flat();
  if (values[0].length < 3 || !all.every(isCount)) return undefined;
  const isBinary = all.every((text) => /^[01]([.,]0+)?$/.test(text));
  const zerosIn = (column: number): number => values.filter((row) => isNothing(row[column])).length / values.length;
  const isMostlyZero = values[0].length > 4 && all.filter(isNothing).length > all.length / 2;
  const isIncidence = isBinary || (!header && !rowNames && isMostlyZero && Math.min(zerosIn(0), zerosIn(1)) > 0.25);
  return isIncidence ? { header, rowNames, isIncidence } : undefined;
}

/** Whether each row is a node and its neighbours. An edge list is ragged too, if only some edges have weights. */
export function listsNeighbours(cells: Cells, fromNetworkX: boolean): boolean {
  const widths = new Set(cells.map((row) => row.length));
  const nodes = valuesIn(cells, 0);
  if (fromNetworkX) return areDistinct(nodes);
  if (widths.size < 2 || cells.some((row) => row.includes(''))) return false;
  const further = cells.flatMap((row) => row.slice(2));
  const isWhole = (text: string): boolean => /^\d+:?$/.test(text);
  if (nodes.every(isWhole)) {
    return (
      further.every(isWhole) &&
      areDistinct(nodes) &&
      (Math.max(...widths) > 4 || (widths.size > 2 && further.length > 0))
    );
  }
  const known = new Set(cells.flatMap((row) => row.slice(0, 2)));
  return (
    !further.some(looksNumeric) &&
    further.length > 0 &&
    further.filter((text) => known.has(text)).length >= further.length / 4
  );
}
