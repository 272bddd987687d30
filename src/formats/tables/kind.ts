import { isMissingWord } from '../../core/graph/column-inference';
import { areDistinct, looksNumeric, valuesIn, type Cells } from './cells';

export interface MatrixShape {
  /** Whether the first row names the columns' nodes. */
  header: boolean;
  /** Whether the first cell of each row names its node. */
  rowNames: boolean;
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

/** How the rows make an adjacency matrix, if they do. `isWhole` says that there are no more. */
export function matrixShape(cells: Cells, isWhole: boolean): MatrixShape | undefined {
  const [first, ...below] = cells;
  const isSquare = (rows: number, columns: number): boolean => (isWhole ? rows === columns : rows <= columns);
  if (below.length === 0 || !below.every((row) => row.slice(1).every(isValue))) return undefined;
  const rowNames = below.map((row) => row[0]);
  // R leaves out the corner cell.
  const columnNames = below.every((row) => row.length === first.length + 1) ? first : first.slice(1);
  const named = new Set(columnNames);
  const hasCorner = !looksNumeric(first[0]) || columnNames === first;
  const isNamedAlike =
    areDistinct(rowNames) && named.size === columnNames.length && rowNames.every((name) => named.has(name));
  if (isNamedAlike && hasCorner && named.size > 1 && (first[0] === '' || isSquare(below.length, named.size))) {
    return { header: true, rowNames: true };
  }
  const isIncidence = first[0] === '' && named.size > 1 && !rowNames.every(looksNumeric);
  if (
    isIncidence &&
    isSparse(
      below.map((row) => row.slice(1)),
      named.size,
    )
  )
    return { header: true, rowNames: true };
  if (first.length < 3 || !below.every((row) => row.length === first.length && isValue(row[0]))) return undefined;
  const header =
    !first.every(isValue) || (cells.length === first.length + 1 && first.every((name, i) => name === String(i)));
  const values = header ? below : cells;
  if (!isSquare(values.length, first.length)) return undefined;
  return isLikeAdjacency(values) || (first.length > 6 && isSparse(values, first.length))
    ? { header, rowNames: false }
    : undefined;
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
    further.filter((text) => known.has(text)).length >= further.length / 2
  );
}
