import { areDistinct, isNumericColumn, overlap, valuesIn } from '../model/cells';
import { columnsCalled, isKeyName, isLabelName, isOwnNodeTable, namesOfRole, type Ends } from '../model/column-names';
import { splitEnds } from '../model/joined-ends';
import type { EndsGuess } from './ends';
import { areMost } from './profile';
import type { SampledColumns } from './sampled-columns';

// Whether the rows of a table are nodes, edges, or some of each.

/** A column of names that mostly differ, such as page_name. */
export function labelColumn(columns: SampledColumns, taken: readonly unknown[] = []): number | undefined {
  return columns.all.find((column) => {
    const { kind, distinct } = columns.profile(column);
    const isNamed = columns.header.length === 0 || (isLabelName(columns.name(column)) && !columns.isReserved(column));
    return isNamed && kind === 'text' && !taken.includes(column) && distinct.size > columns.body.length / 2;
  });
}

/** A column in which every cell names two ends, with one of a few relations between them. */
export function joinedEndsColumn(columns: SampledColumns): number | undefined {
  const { body } = columns;
  return columns.all.find((column) => {
    const middles = body.flatMap((row) => {
      const ends = splitEnds(row[column] ?? '', () => [...row]);
      const middle = ends && row[column].slice(ends[0].length, -ends[1].length).trim();
      return middle ? [{ middle, isStated: row.includes(middle.slice(1, -1)) }] : [];
    });
    const areFew = new Set(middles.map(({ middle }) => middle)).size <= body.length / 2;
    return areMost(middles.length, body.length) && (areFew || middles.every(({ isStated }) => isStated));
  });
}

/** As APOC writes a whole graph: rows with an id and no ends, then rows with ends. */
export function holdsBoth({ header, body }: SampledColumns, id: number | undefined, ends: Ends): boolean {
  if (id === undefined || ends.includes(id)) return false;
  const bare = body.filter((row) => ends.every((end) => !row[end]));
  if (bare.length === 0 || !bare.every((row) => row[id])) return false;
  if (bare.length === body.length) return header[ends[0]] === '_start';
  const ids = new Set(valuesIn(bare, id));
  return body.some((row) => ends.every((end) => ids.has(row[end])));
}

/** A column of a node table that names other rows, as a manager or a parent does. */
export function referringColumn(columns: SampledColumns, id: number): number | undefined {
  const ids = columns.profile(id).distinct;
  return columns.all.find((column) => {
    const { distinct, kind } = columns.profile(column);
    const mayRefer = kind === 'text' || (kind === 'whole' && isKeyName(columns.name(column)));
    return (
      column !== id &&
      mayRefer &&
      columns.pair([id, column]).loops <= 1 &&
      [...distinct].every((value) => ids.has(value))
    );
  });
}

/** id and parent, or id, user and friend: nothing but an id and two columns that name each other's values. */
function isLinkTable({ header, body }: SampledColumns, [a, b]: Ends): boolean {
  const isLabel = columnsCalled(header, namesOfRole('label')).includes(b);
  const links = body.filter((row) => row[a] !== row[b]);
  const mayBeEnd = !isNumericColumn(body, b) || /parent|id/i.test(header[b]);
  return header.length === b + 1 && b - a === 1 && !isLabel && overlap(links, a, b) && mayBeEnd;
}

/** Numbers from a start to an end, such as the years of a life or a gene's place. */
function isInterval(columns: SampledColumns, [start, end]: Ends): boolean {
  return columns.body.every((row) => !(Number(row[start]) > Number(row[end])));
}

/** Whether a table that has an id of its own for each row has two ends as well. Nodes have pairs of attributes too. */
function hasEndsBeside(columns: SampledColumns, id: number, guess: EndsGuess, suggestsNodes: boolean): boolean {
  const { ends, evidence } = guess;
  if (ends.includes(id)) return evidence === 'directed' || evidence === 'paired';
  const shares = columns.pair(ends).shared > 0;
  const hasLabel = labelColumn(columns, ends) !== undefined;
  if (evidence === 'paired' && /^(node|vertex)\W?.$/i.test(columns.name(ends[0]).replace('_', ''))) return true;
  if (evidence === 'paired') return (shares || columns.all.length <= 4 || !suggestsNodes) && !hasLabel;
  if (evidence !== 'directed') return evidence !== 'place' && !hasLabel && !suggestsNodes;
  if (shares && Math.max(...ends) < 3) return true;
  const name = columns.name(ends[0]);
  const mayBeMeasure = columns.profile(ends[0]).kind === 'whole' && !isKeyName(name);
  if (mayBeMeasure && /start|from/i.test(name) && isInterval(columns, ends)) return false;
  return !hasLabel || (/^\w+$/.test(name) && !/start|_/i.test(name)) || (shares && !suggestsNodes && !mayBeMeasure);
}

/** `id` is the column whose name says that it holds ids, if one does. */
export function holdsNodes(
  columns: SampledColumns,
  id: number | undefined,
  guess: EndsGuess,
  suggestsNodes: boolean,
): boolean {
  const { header, body } = columns;
  const { ends, evidence } = guess;
  if (header.length === 1 || isOwnNodeTable(header)) return true;
  if (header.length === 0 || evidence === 'sure') return false;
  const [first, second] = columns.all;
  const isUnique = (column: number): boolean => areDistinct(valuesIn(body, column));
  if (id !== undefined && isUnique(id)) {
    const isLink = !suggestsNodes && ends[0] === first && isLinkTable(columns, ends);
    return !isLink && !hasEndsBeside(columns, id, guess, suggestsNodes);
  }
  if (evidence === 'directed' || evidence === 'paired') return false;
  if (header[0] === '' && first === 0) return !overlap(body, 1, 2);
  const isLinked = evidence === 'shared' && columns.pair(ends).shared > 0;
  if (id !== undefined) {
    const isMostlyUnique = columns.profile(id).distinct.size > body.length / 2;
    return (
      !isLinked &&
      evidence !== 'keys' &&
      (header.length > 2 || (suggestsNodes && isMostlyUnique && isNumericColumn(body, 1) && !isNumericColumn(body, 0)))
    );
  }
  if (!isUnique(first) || (isLinked && (ends[0] === first || !suggestsNodes))) return false;
  const isDescribed = isKeyName(columns.name(first)) && labelColumn(columns, [first]) !== undefined;
  const hasMeasures = !isNumericColumn(body, first) && isNumericColumn(body, second) && ends[0] === first;
  return suggestsNodes || (evidence !== 'keys' && (isDescribed || hasMeasures));
}
