// What groups of nodes are about: the values and words that are common in a group and rare outside it.
import type { Column, TextColumn } from '../graph/columns';
import { textAt } from '../graph/text-list';
import { evenSample } from './sample';

/** A whole value of a column, or one word from its values. */
export interface Theme {
  readonly text: string;
  readonly column: string;
  readonly whole: boolean;
  /** The share of the group that has it. */
  readonly share: number;
  /** The group's share of all nodes that have it. */
  readonly precision: number;
  /** From 0 to 1, which it reaches where all of the group have it and no other node does. */
  readonly merit: number;
}

interface Term {
  readonly text: string;
  readonly column: string;
  whole: boolean;
  /** How many nodes have it, as the samples suggest. */
  total: number;
}

/** The work is the same for any size of graph: so many rows are read, shared among the groups. */
const SAMPLE = { total: 12_000, least: 40, most: 600 };
const MOST_COLUMNS = 8;
const LONGEST_TEXT = 200;
/** A theme is seen this often in a group's sample, unless all have it, and is this many times as common as outside. */
const LEAST = { count: 4, share: 0.05, lift: 1.5 };
/** Short words are mostly grammar, unless they are in capitals. */
export const WORDS = /\p{L}[\p{L}\p{M}]{3,}|\p{Lu}{2,}/gu;

/** For each group, best first. The groups must not overlap, and only they are compared with each other. */
export function themesOf(groups: readonly Uint32Array[], columns: readonly Column[]): Theme[][] {
  const size = Math.max(SAMPLE.least, Math.min(SAMPLE.most, Math.floor(SAMPLE.total / groups.length)));
  const readers = columns
    .filter((column): column is TextColumn => column.type === 'text' && !column.time)
    .slice(0, MOST_COLUMNS)
    .map(termReader);
  const tallies = groups.map((members) => {
    const sampled = Math.min(size, members.length);
    const counts = new Map<Term, number>();
    for (const node of evenSample(members, size)) {
      for (const read of readers) for (const term of read(node)) counts.set(term, (counts.get(term) ?? 0) + 1);
    }
    for (const [term, count] of counts) term.total += (count / sampled) * members.length;
    return { counts, sampled };
  });
  const everyone = groups.reduce((sum, { length }) => sum + length, 0);
  return tallies.map(({ counts, sampled }, group) => {
    const { length } = groups[group];
    const themes: Theme[] = [];
    for (const [{ text, column, whole, total }, count] of counts) {
      const share = count / sampled;
      if (count < Math.max(2, Math.min(LEAST.count, sampled)) || share < LEAST.share) continue;
      const outside = (total - share * length) / (everyone - length);
      const precision = (share * length) / total;
      if (share >= LEAST.lift * outside)
        themes.push({ text, column, whole, share, precision, merit: share * Math.sqrt(precision) });
    }
    return themes.sort((a, b) => b.merit - a.merit || Number(b.whole) - Number(a.whole));
  });
}

/** The value itself, and then its words. */
export function termsIn(value: string): string[] {
  const text = value.slice(0, LONGEST_TEXT).trim();
  return text === '' ? [] : [text, ...(text.match(WORDS) ?? [])];
}

/** Gives each row's terms, each once. Equal terms are one object. */
function termReader({ name: column, codes, texts }: TextColumn): (row: number) => readonly Term[] {
  const terms = new Map<string, Term>();
  const byCode = new Map<number, Term[]>([[-1, []]]);
  const termFor = (text: string): Term => {
    const key = text.toLowerCase();
    if (!terms.has(key)) terms.set(key, { text, column, whole: false, total: 0 });
    return terms.get(key) as Term;
  };
  return (row) => {
    let found = byCode.get(codes[row]);
    if (!found) {
      found = [...new Set(termsIn(textAt(texts, codes[row])).map(termFor))];
      if (found.length > 0) found[0].whole = true;
      byCode.set(codes[row], found);
    }
    return found;
  };
}
