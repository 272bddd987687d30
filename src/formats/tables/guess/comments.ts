import { HASH, PERCENT, SLASH } from '../../../core/graph/characters';
import type { Row } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import { looksNumeric } from '../model/cells';
import type { SourceTable } from '../model/table';

/** A hashtag is an id, though it starts as a comment does. */
const TAG = /^[#%][^\s#%]/;

export function startsAsComment(row: Row): boolean {
  const { marker } = row;
  return marker === HASH || marker === PERCENT || (marker === SLASH && /^\/\/(\s|$)/.test(row.text(0)));
}

export interface Comments {
  /** The comments above the first row, as cells without their marks. */
  readonly leading: string[][];
  isComment(row: Row): boolean;
}

function withoutMark(row: Row, separator: string): string[] {
  const [first, ...rest] = row.texts();
  const bare = first.replace(/^[#%/]+\s*/, '');
  return bare === '' && separator === BLANKS ? rest : [bare, ...rest];
}

export function findComments(sample: readonly Row[], { separator }: SourceTable): Comments {
  if (separator === undefined) return { leading: [], isComment: () => false };
  const plain = sample.filter((row) => !startsAsComment(row));
  const idsAreNumbers =
    plain.length > 1 && plain.slice(1).every((row) => looksNumeric(row.text(0)) && looksNumeric(row.text(1) || '0'));
  const widest = plain.reduce((most, row) => Math.max(most, row.count), plain.length > 0 ? 0 : Infinity);
  const isTagged = (row: Row): boolean =>
    !idsAreNumbers && TAG.test(row.text(0)) && row.count <= widest && row.count >= Math.min(2, widest);
  const tagsComeFirst =
    plain.length === 0 ||
    sample.some((row) => TAG.test(row.text(1))) ||
    sample.some((row) => row.line > plain[0].line && row.count === widest && isTagged(row));
  const first = sample.find((row) => !startsAsComment(row) || (tagsComeFirst && isTagged(row)));
  const firstLine = first?.line ?? Infinity;
  return {
    leading: sample.filter((row) => row.line < firstLine).map((row) => withoutMark(row, separator)),
    isComment: (row) => startsAsComment(row) && (row.line < firstLine || !isTagged(row)),
  };
}

/** A comment that may be a header, as cells without its mark. */
export interface LastComment {
  readonly cells: string[];
  /** Whether no blank follows the mark, as is usual in a header and rare in a remark. */
  readonly isTight: boolean;
}

/** The last comment that says something, among the rows just above a table. */
export function lastComment(above: readonly Row[], { separator }: SourceTable): LastComment | undefined {
  const last = above.filter((row) => /[^#%/\s=-]/.test(row.texts().join(''))).at(-1);
  return last && separator !== undefined
    ? { cells: withoutMark(last, separator), isTight: TAG.test(last.text(0)) }
    : undefined;
}

/** What the comments of SNAP, KONECT and NetworkX say about the list below them. */
export interface Hints {
  directed?: boolean;
  /** The two columns number two different sets of nodes. */
  bipartite: boolean;
  /** Whether the comments say what the columns are. */
  fromKonect: boolean;
  fromNetworkX: boolean;
}

export function hintsIn({ leading }: Comments): Hints {
  const text = leading.map((cells) => cells.join(' ')).join('\n');
  const konect = /^(sym|asym|bip)\b/.exec(text)?.[1];
  const stated = /\b(un)?directed\b/i.exec(text);
  return {
    directed: konect ? konect === 'asym' : stated ? !stated[1] : undefined,
    bipartite: konect === 'bip',
    fromKonect: konect !== undefined,
    fromNetworkX: /^GMT \w{3} \w{3}/m.test(text),
  };
}
