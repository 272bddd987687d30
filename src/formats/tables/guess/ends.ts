import {
  isDescribingName,
  isInSeries,
  isKeyName,
  isLabelName,
  isRelationName,
  likelyEnds,
  pairedEnds,
  sureEnds,
  type Ends,
} from '../model/column-names';
import { haveOneShape, type PairProfile } from './profile';
import type { SampledColumns } from './sampled-columns';

/** The two columns that most likely hold the ends of edges, should the table be one of edges. */
export interface EndsGuess {
  readonly ends: Ends;
  /**
   * What chose them, surest first: names that can only be ends, names with a direction, names that make a pair, values
   * that they share, names of two keys, or their place.
   */
  readonly evidence: 'sure' | 'directed' | 'paired' | 'shared' | 'keys' | 'place';
  /** Whether other columns might be the ends instead. */
  readonly hasRivals: boolean;
  /** Columns that hold the names of the ends. */
  readonly labels?: Ends;
}

type Candidate = PairProfile & Pick<EndsGuess, 'ends' | 'evidence'>;

/** Names are looked for in this many columns. */
const NAMED_COLUMNS = 300;
/** Small numbers meet by chance, so two columns of numbers must share this much to be taken for one kind of thing. */
const SHARED_BY_NUMBERS = 0.4;
const MOST_LOOPS = 0.15;
/** Fewer rows than this may count up, or never repeat a value, by chance. */
const TELLING_ROWS = 8;

function candidate(columns: SampledColumns, ends: Ends, evidence: EndsGuess['evidence']): Candidate {
  return { ends, evidence, ...columns.pair(ends) };
}

function canNameNodes(columns: SampledColumns, column: number): boolean {
  const name = columns.name(column);
  return columns.profile(column).kind !== 'other' && !isDescribingName(name) && !isRelationName(name);
}

/** Of pairs that tell about as many nodes apart as any does, the first with the fewest gaps. */
function finest(candidates: readonly Candidate[]): Candidate | undefined {
  const most = Math.max(...candidates.map(({ nodes }) => nodes));
  const fine = candidates.filter(({ nodes }) => nodes >= (2 / 3) * most);
  return fine.reduce<Candidate | undefined>(
    (best, next) => (best && best.filled >= next.filled ? best : next),
    undefined,
  );
}

function namedPairs(columns: SampledColumns): Candidate[] {
  const header = columns.header.slice(0, NAMED_COLUMNS);
  const paired = pairedEnds(header).filter(([source]) => !isInSeries(header, source));
  const all = [
    ...likelyEnds(header).map((ends) => candidate(columns, ends, 'directed')),
    ...paired.map((ends) => candidate(columns, ends, 'paired')),
  ];
  if (columns.body.length === 0 || columns.all.length === 2) return all.slice(0, 1);
  const isFirst = ({ ends }: Candidate): boolean => ends.every((end) => columns.all.slice(0, 2).includes(end));
  const fits = (pair: Candidate, end: number): boolean =>
    isFirst(pair) ? columns.profile(end).kind !== 'other' : canNameNodes(columns, end);
  return all.filter((pair) => pair.filled > 0 && !pair.isCopy && pair.ends.every((end) => fits(pair, end)));
}

/** Numbers in two columns whose names match may as well be two measures, such as elo_1 and elo_2. */
function mayBeMeasures(columns: SampledColumns, { ends: [source] }: Candidate): boolean {
  const isNumbers = columns.profile(source).kind === 'whole' && source !== columns.all[0];
  return isNumbers && !/id|node|vertex|index|code/i.test(columns.name(source));
}

function byNames(columns: SampledColumns, plain: Candidate): EndsGuess | undefined {
  const pairs = namedPairs(columns);
  const others = pairs.filter((pair) => !mayBeMeasures(columns, pair));
  const plainIsText = plain.shared > 0 && columns.profile(plain.ends[0]).kind === 'text';
  const [first] = [...pairs].sort((a, b) => a.ends[0] - b.ends[0]);
  const best = finest(first && !plainIsText ? [...others, first] : others);
  if (!best) return undefined;
  const holdsNames = ({ ends: [source] }: Candidate): boolean =>
    isLabelName(columns.name(source)) && columns.profile(source).kind === 'text';
  const labels = holdsNames(best) ? undefined : pairs.find((pair) => holdsNames(pair) && pair.nodes >= best.nodes / 2);
  const isFirst = best.ends.every((end) => plain.ends.includes(end));
  const hasRivals = pairs.length > 1 || (best.evidence === 'paired' && !isFirst);
  return { ends: best.ends, evidence: best.evidence, hasRivals, labels: labels?.ends };
}

/** Two columns such as userId and movieId. Of three, one that never repeats a value is the row's own. */
function keyPair(columns: SampledColumns): Ends | undefined {
  const keys = columns.all.filter((column) => {
    const name = columns.name(column);
    return isKeyName(name) && !/^\W*(id|key|index)$/i.test(name) && canNameNodes(columns, column);
  });
  const varied = keys.filter((column, at) => at === 0 || columns.profile(column).distinct.size > 1);
  const [a, b] = varied.length > 2 && columns.profile(varied[0]).isUnique ? varied.slice(1) : varied;
  if (b === undefined || (columns.profile(a).isUnique && columns.profile(b).isUnique)) return undefined;
  const [first, second] = columns.all;
  const startsWithNames = [first, second].every((column) => columns.profile(column).kind === 'text' && column < a);
  return startsWithNames && !columns.profile(first).isUnique ? undefined : [a, b];
}

/** The first two columns, past any that holds times, measures, row numbers or the relation. */
function firstPair(columns: SampledColumns): Ends {
  const [first = 0, second = first + 1, third] = columns.all;
  if (third === undefined) return [first, second];
  const [a, b, c] = [first, second, third].map((column) => columns.profile(column));
  if (columns.pair([first, second]).shared > 0 || (a.isTime && b.isTime)) return [first, second];
  const isLong = columns.body.length >= TELLING_ROWS;
  const countsRows =
    a.isSerial && (isKeyName(columns.name(first)) || (isLong && b.kind === 'text' && c.kind === 'text'));
  const isFew =
    b.distinct.size === 1 || (columns.header.length === 0 && isLong && 3 * b.distinct.size <= c.distinct.size);
  const isVerb = isFew && b.kind === 'text' && c.kind === 'text' && c.distinct.size > Math.max(2, b.distinct.size);
  const usable = columns.all.filter(
    (column) =>
      canNameNodes(columns, column) &&
      !columns.profile(column).isTime &&
      !(column === first && countsRows) &&
      !(column === second && isVerb),
  );
  return usable.length >= 2 ? [usable[0], usable[1]] : [first, second];
}

/** Whether a pair that shares its values is so much better that `plain` gives way to it. */
function beats(columns: SampledColumns, pair: Candidate, plain: Candidate): boolean {
  const profiles = pair.ends.map((end) => columns.profile(end));
  const isText = profiles[0].kind === 'text';
  const fewest = Math.min(...profiles.map(({ distinct }) => distinct.size));
  const dropped = plain.ends.filter((end) => !pair.ends.includes(end)).map((end) => columns.profile(end));
  const areCodes = plain.shared === 0 && haveOneShape(profiles[0], profiles[1]);
  if (!isText && !areCodes && (pair.shared < SHARED_BY_NUMBERS || fewest < 3)) return false;
  // Row numbers meet the numbers of nodes, and so seem to be nodes themselves.
  const countsRows = dropped.length === 1 && dropped[0].isSerial && fewest >= TELLING_ROWS;
  if (countsRows && pair.shared >= Math.max(0.6, 0.8 * plain.shared)) return true;
  const plainIsText = columns.profile(plain.ends[0]).kind === 'text';
  const isChance = isText && !plainIsText && pair.shared >= SHARED_BY_NUMBERS && pair.nodes >= plain.nodes;
  if (plain.shared > (plainIsText ? 0 : pair.shared / 2) && !isChance) return false;
  const plainAreCodes = haveOneShape(columns.profile(plain.ends[0]), columns.profile(plain.ends[1]));
  if (plainAreCodes && (plainIsText || pair.shared === 0)) return false;
  // A pair of few values, such as two classes, describes the nodes that a column of many values names.
  // Such a pair also has the same value twice in many a row, where edges are seldom loops.
  if (pair.loops > MOST_LOOPS * pair.filled && pair.nodes < TELLING_ROWS) return false;
  const namesMany = pair.loops === 0 || pair.nodes >= Math.min(TELLING_ROWS, columns.body.length / 2);
  return dropped.every(
    ({ distinct, isTime, isSorted, isUnique }) =>
      distinct.size <= 2 * pair.nodes ||
      (namesMany && (isTime || isSorted || (isText && (isUnique || pair.shared >= 0.5)))),
  );
}

function sharingPairs(columns: SampledColumns): Candidate[] {
  const usable = columns.all.filter((column) => canNameNodes(columns, column));
  return usable.flatMap((a, at) =>
    usable.slice(at + 1).flatMap((b) => {
      const [left, right] = [columns.profile(a), columns.profile(b)];
      if (left.kind !== right.kind || (left.isTime && right.isTime)) return [];
      const pair = candidate(columns, [a, b], 'shared');
      const isAlike = pair.shared > 0 || (!pair.isCopy && haveOneShape(left, right));
      return isAlike && pair.filled >= columns.body.length / 2 ? [pair] : [];
    }),
  );
}

function byValues(columns: SampledColumns, plain: Candidate): Candidate {
  // Two keys that are named as such do not give way to numbers that happen to meet.
  const mayWin = (pair: Candidate): boolean =>
    plain.evidence !== 'keys' || columns.profile(pair.ends[0]).kind === 'text';
  const better = sharingPairs(columns).filter((pair) => mayWin(pair) && beats(columns, pair, plain));
  const fine = better.filter(({ nodes }) => 2 * nodes >= Math.max(...better.map((pair) => pair.nodes)));
  const most = Math.max(...fine.map(({ shared }) => shared));
  const best = finest(fine.filter(({ shared }) => shared >= 0.8 * most));
  return best ?? (plain.shared > 0 && plain.evidence === 'place' ? { ...plain, evidence: 'shared' } : plain);
}

/** The ends of an edge are the two columns that hold the same kind of thing. Names show that, and else the values do. */
export function guessEnds(columns: SampledColumns): EndsGuess {
  const sure = sureEnds(columns.header);
  if (sure) return { ends: sure, evidence: 'sure', hasRivals: false };
  if (columns.header.length === 0 && columns.width <= 2) return { ends: [0, 1], evidence: 'place', hasRivals: false };
  const keys = keyPair(columns);
  const plain = keys ? candidate(columns, keys, 'keys') : candidate(columns, firstPair(columns), 'place');
  const named = byNames(columns, plain);
  if (named) return named;
  const { ends, evidence } = byValues(columns, plain);
  return { ends, evidence, hasRivals: columns.all.length > 2 };
}

/** A column that holds the same things as one of two ends that have nothing in common, and so may be the true other end. */
export function overlookedEnd(columns: SampledColumns, ends: Ends): number | undefined {
  if (columns.all.length < 3 || columns.pair(ends).shared > 0) return undefined;
  const fitsAnEnd = (column: number): boolean =>
    ends.some((end) => columns.profile(end).kind === 'text' && columns.pair([end, column]).shared >= 0.1);
  return columns.all.find((column) => !ends.includes(column) && canNameNodes(columns, column) && fitsAnEnd(column));
}
