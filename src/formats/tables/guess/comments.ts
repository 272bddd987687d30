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
  /** Whether no blank follows the mark of the last of them, as is usual in a header and rare in a remark. */
  readonly isLastTight: boolean;
  isComment(row: Row): boolean;
}

function withoutMark(row: Row, separator: string): string[] {
  const [first, ...rest] = row.texts();
  const bare = first.replace(/^[#%/]+\s*/, '');
  if (rest.length > 0 && rest.every((name) => TAG.test(name))) return [bare, ...rest.map((name) => name.slice(1))];
  return bare === '' && separator === BLANKS ? rest : [bare, ...rest];
}

export function findComments(sample: readonly Row[], { separator }: SourceTable): Comments {
  if (separator === undefined) return { leading: [], isLastTight: false, isComment: () => false };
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
  const leading = sample.filter((row) => row.line < firstLine && /[^#%/\s=-]/.test(row.texts().join('')));
  return {
    leading: leading.map((row) => withoutMark(row, separator)),
    isLastTight: TAG.test(leading.at(-1)?.text(0) ?? ''),
    isComment: (row) => startsAsComment(row) && (row.line < firstLine || !isTagged(row)),
  };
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
