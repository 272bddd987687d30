import type { Role } from '../../../core/graph/import-options';

/** Names for the two ends of an edge, surest first. */
const END_NAMES = [
  ['source|src|quelle|origen|origem|fuente', 'target|tgt|trg|dst|dest|destination|ziel|cible|destino'],
  ['from|von|van|de', 'to|nach|naar|vers'],
  ['origin|orig', 'destination|dest|target'],
  ['sender|caller', 'receiver|recipient|callee'],
].map((pair) => pair.map((names) => new RegExp(`^(${names})$`)));

/** Pairs that a node table may have too, such as the start and end of a life. */
const LESS_SURE_END_NAMES = [
  ['start', 'end'],
  ['parent', 'child'],
  ['head', 'tail'],
  ['subject', 'object'],
  ['ego', 'alter'],
  ['citing', 'cited'],
  ['follower', 'followee|followed|following'],
].map((pair) => pair.map((names) => new RegExp(`^(${names})$`)));

/** The names that give a column a role, surest first. */
const ROLE_NAMES: Partial<Record<Role, readonly string[]>> = {
  id: [
    'id',
    'nodeid',
    'vertexid',
    'node',
    'nodes',
    'vertex',
    'key',
    'index',
    'identifier',
    'name',
    'nodename',
    'label',
  ],
  label: ['label', 'name', 'title'],
  weight: ['weight', 'weights', 'edgeweight', 'gewicht', 'poids', 'peso'],
  direction: ['type', 'directed', 'direction'],
  x: ['x'],
  y: ['y'],
  size: ['size'],
  colour: ['color', 'colour'],
};

const HEADER_WORDS =
  /^(ids?|names?|labels?|nodes?|vertex|type|kind|relation(ship)?|interaction|weight|value|count|score|date|time(stamp)?|year|users?|item|product|person|people|friend|author|coauthor|paper|actor|movie|character|employee|manager|gene|protein|city|country|airport|station|company|supplier|customer|group|category|word|page|url|code|source|target|from|to|column)$/;

/** "FromNodeId" and "from_node_id" are both from, node, id. */
function wordsOf(name: string): string[] {
  const spaced = name.slice(0, 200).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

function plainName(name: string): string {
  return wordsOf(name).join('');
}

export function namesOfRole(role: Role): readonly string[] {
  return ROLE_NAMES[role] ?? [];
}

/** The columns that have one of these names, in the order of the names. */
export function columnsCalled(header: readonly string[], names: readonly string[]): number[] {
  const plain = header.map(plainName);
  return names.flatMap((name) => plain.flatMap((own, column) => (own === name ? [column] : [])));
}

/** Whether a reader would give a column of this name a role. */
export function suggestsRole(name: string): boolean {
  return Object.values(ROLE_NAMES).some((names) => names.includes(plainName(name)));
}

/** Our own node table is one, whatever its nodes and attributes are called. */
export function isOwnNodeTable(header: readonly string[]): boolean {
  return header.slice(0, 3).join() === 'id,x,y';
}

export function isOwnTable(header: readonly string[]): boolean {
  return isOwnNodeTable(header) || header.slice(0, 3).join() === 'source,target,Type';
}

export function isHeaderWord(name: string): boolean {
  return wordsOf(name).some((word) => HEADER_WORDS.test(word));
}

export type Ends = [source: number, target: number];

/** What is left of a name without the word that makes it an end: "" for "Source", "airport" for "source_airport". */
function restOf(name: string, end: RegExp): string | undefined {
  const words = wordsOf(name);
  const at = words.findIndex((word) => end.test(word.replace(/(node|vertex)?(id)?$/, '')));
  return at < 0 ? undefined : words.filter((_, other) => other !== at).join('');
}

function findEnds(header: readonly string[], pairs: readonly RegExp[][], rest: RegExp): Ends | undefined {
  for (const [sourceName, targetName] of pairs) {
    const targetRests = header.map((name) => restOf(name, targetName));
    for (const [source, name] of header.entries()) {
      const own = restOf(name, sourceName);
      const target = own !== undefined && rest.test(own) ? targetRests.indexOf(own) : -1;
      if (target >= 0 && target !== source) return [source, target];
    }
  }
  return undefined;
}

/** Columns that can only be the ends of edges. */
export function sureEnds(header: readonly string[]): Ends | undefined {
  return findEnds(header, END_NAMES, /^$/) ?? findEnds(header, END_NAMES, /^(node|vertex)?(id|name|key)?$/);
}

/** Columns that are the ends of edges unless this is a node table: start and end, or from_city and to_city. */
export function likelyEnds(header: readonly string[]): Ends | undefined {
  const notTimes = /^(?!.*(date|time|year))./;
  return (
    findEnds(header, END_NAMES, notTimes) ??
    findEnds(header, LESS_SURE_END_NAMES, notTimes) ??
    findEnds(header, LESS_SURE_END_NAMES, /^$/)
  );
}

/** Source and target have a direction; node_1 and node_2 have none. */
export function namesDirection(header: readonly string[]): boolean {
  return (sureEnds(header) ?? likelyEnds(header)) !== undefined;
}

/** Columns such as node_1 and node_2, or Gene A and Gene B. A first edge may be called just the same. */
export function numberedEnds(header: readonly string[]): Ends | undefined {
  const first = header.map((name) =>
    wordsOf(name).map((word) => ({ 1: '2', a: 'b', u: 'v', i: 'j' })[word as '1'] ?? word),
  );
  const plain = header.map((name) => wordsOf(name).join());
  for (const [source, words] of first.entries()) {
    const target = plain.indexOf(words.join());
    if (target > source && words.join() !== plain[source]) return [source, target];
  }
  return undefined;
}
