import { isKeyName, wordsOf, type Ends } from '../model/column-names';
import type { SampledColumns } from './sampled-columns';

/** A kind of node whose ids are its own: user 1 is not film 1. */
export interface IdSpace {
  readonly name: string;
  /** What stands before its ids while the files are read. */
  readonly prefix: string;
  /** A `declared` or `guessed` one loses its prefix if no id is in two spaces. A `chosen` one is still an attribute then. */
  readonly origin: 'declared' | 'guessed' | 'chosen' | 'fixed';
}

export type EndSpaces = readonly [source: IdSpace, target: IdSpace];

export function idSpace(name: string, origin: IdSpace['origin']): IdSpace {
  return { name, prefix: `${name}:`, origin };
}

/** For two kinds with no names, as in KONECT and Matrix Market: the second's nodes are c1, c2 and so on. */
export const NUMBERED_SPACES: EndSpaces = [
  { name: 'row', prefix: '', origin: 'fixed' },
  { name: 'column', prefix: 'c', origin: 'fixed' },
];

/** Whoever these are, they may be the same people under two names. */
const PEOPLE = /^(user|person|people|customer|client|member|author|actor|student|employee|patient|player|reviewer)$/;
/** What one node is to another, which may be of its own kind. */
const ROLE = /^(friend|contact|spouse|child|boss|colleague|\w+(er|or|ee|ent|ant|ed|ing))$/;
/** Things that are no role of anything else, by their synonyms. */
const THINGS = [
  ...['item|product|movie|film|book|isbn|song|track|album|game|anime|video|recipe|asin', 'paper|article|publication'],
  ...['post|tweet|comment', 'tag|keyword|topic|genre', 'group|club|team|community|forum', 'event|meeting', 'course'],
  ...['company|business|firm|organi[sz]ation|institution', 'venue|place|location|restaurant|hotel', 'artist', 'order'],
  ...['project|repo|repository', 'gene|protein', 'disease', 'drug|compound', 'pathway', 'word|term', 'doc|document'],
].map((nouns) => new RegExp(`^(${nouns})$`));

/** "movie" for movieId, and for movies. */
export function nounOf(name: string): string {
  const words = wordsOf(name).map((word) => word.replace(/(?<=^(user|item|movie|product))id$/, ''));
  const noun = words.filter((word) => !isKeyName(word) && !/^(\d+|no|nr|num|number)$/.test(word)).at(-1) ?? '';
  return noun.replace(/(?<=..[^su])s$/, '');
}

function kindOf(noun: string): number {
  const thing = THINGS.findIndex((nouns) => nouns.test(noun));
  return thing >= 0 ? thing : PEOPLE.test(noun) ? THINGS.length : -1;
}

/** The spaces of two ends that are known to be two kinds of node. */
export function spacesOf(columns: SampledColumns, ends: Ends, origin: IdSpace['origin']): EndSpaces {
  const [a, b] = ends.map((end) => nounOf(columns.name(end)));
  const areNamed = a !== '' && b !== '' && a !== b;
  return [idSpace(areNamed ? a : 'source', origin), idSpace(areNamed ? b : 'target', origin)];
}

/** Whether the names show two kinds of numbered node, or leave it open. Otherwise undefined. */
export function twoModeEvidence(columns: SampledColumns, ends: Ends): 'shown' | 'possible' | undefined {
  const [a, b] = ends.map((end) => nounOf(columns.name(end)));
  if (a === '' || b === '' || a === b || !ends.every((end) => columns.profile(end).kind === 'whole')) return undefined;
  const [first, second] = [kindOf(a), kindOf(b)];
  if (first >= 0 && second >= 0) return first === second ? undefined : 'shown';
  const hasLoop = columns.body.some((row) => row[ends[0]] === row[ends[1]]);
  const areRoles = [a, b].every((noun) => PEOPLE.test(noun) || ROLE.test(noun));
  return areRoles && !hasLoop ? undefined : 'possible';
}
