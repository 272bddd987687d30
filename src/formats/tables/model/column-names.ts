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

/** Words that set two columns side by side and give no direction, as in node_1 and node_2. */
const PAIRED_WORDS = new Map(
  Object.entries({
    ...{ 1: '2', a: 'b', u: 'v', i: 'j', one: 'two', first: 'second', left: 'right', home: 'away' },
    ...{
      winner: 'loser',
      bait: 'prey',
      ligand: 'receptor',
      buyer: 'seller',
      pickup: 'dropoff',
      pre: 'post',
      orig: 'resp',
    },
  }),
);

/** Words that show a column to describe something, and not to name it. */
const DESCRIBING_WORDS =
  /^(date|time|timestamp|year|month|day|hour|age|score|goals|points|count|rating|rank|ordering|port|weight|value|amount|price|size|length|degree|lat|latitude|lon|lng|longitude|pos|position|strand|type|class|category|status|sex|gender|organism|species|taxid|taxon|role|database)s?$/;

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
export function wordsOf(name: string): string[] {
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

/** Every pair of columns whose names differ in one of these pairs of words, surest first. */
function findEnds(header: readonly string[], pairs: readonly RegExp[][], rest: RegExp): Ends[] {
  return pairs.flatMap(([sourceName, targetName]) => {
    const targetRests = header.map((name) => restOf(name, targetName));
    return header.flatMap((name, source): Ends[] => {
      const own = restOf(name, sourceName);
      const target = own !== undefined && rest.test(own) ? targetRests.indexOf(own) : -1;
      return target >= 0 && target !== source ? [[source, target]] : [];
    });
  });
}

/** As Neo4j's importer and APOC spell them. */
function declaredEnds(header: readonly string[]): Ends | undefined {
  const source = header.findIndex((name) => /:START_ID\b|^_start$/i.test(name));
  const target = header.findIndex((name) => /:END_ID\b|^_end$/i.test(name));
  return source >= 0 && target >= 0 && source !== target ? [source, target] : undefined;
}

/** Columns that can only be the ends of edges. */
export function sureEnds(header: readonly string[]): Ends | undefined {
  return (
    declaredEnds(header) ??
    findEnds(header, END_NAMES, /^$/)[0] ??
    findEnds(header, END_NAMES, /^(node|vertex)?(id|name|key)?$/)[0]
  );
}

/** Columns that are the ends of edges unless this is a node table: start and end, or from_city and to_city. */
export function likelyEnds(header: readonly string[]): Ends[] {
  const notTimes = /^(?!.*(date|time|year))./;
  return [
    ...findEnds(header, END_NAMES, notTimes),
    ...findEnds(header, LESS_SURE_END_NAMES, /^$/),
    ...findEnds(header, LESS_SURE_END_NAMES, notTimes),
  ];
}

/** Source and target have a direction; node_1 and node_2 have none. */
export function namesDirection(header: readonly string[]): boolean {
  return (sureEnds(header) ?? likelyEnds(header)[0]) !== undefined;
}

/** What the other column of a pair would be called, as words joined by commas. */
function partnerNames(name: string): string[] {
  const words = wordsOf(name);
  const partners = words.flatMap((word, at) => {
    const isKey = word === 'x' && /^(id|name|index)$/.test(words[at + 1]);
    const partner = isKey ? 'y' : PAIRED_WORDS.get(word);
    return partner ? [[...words.slice(0, at), partner, ...words.slice(at + 1)].join()] : [];
  });
  return /^[A-Z]{2,}A$/.test(name) ? [`${words[0].slice(0, -1)}b`] : partners;
}

/** Columns such as node_1 and node_2, or Gene A and Gene B. A first edge may be called just the same. */
export function pairedEnds(header: readonly string[]): Ends[] {
  const plain = header.map((name) => wordsOf(name).join());
  return header.flatMap((name, source) =>
    partnerNames(name).flatMap((partner): Ends[] =>
      plain.includes(partner) ? [[source, plain.indexOf(partner)]] : [],
    ),
  );
}

/** Whether a column is one of a numbered series, as R's V1, V2 and V3 are, which says nothing of what it holds. */
export function isInSeries(header: readonly string[], column: number): boolean {
  return /1$/.test(header[column]) && header.includes(header[column].replace(/1$/, '3'));
}

/** "movieId" and "country_code" refer to something. */
export function isKeyName(name: string): boolean {
  return /^(id|ids|key|code|index|uuid|(user|item|movie|product|node)id)$/.test(wordsOf(name).at(-1) ?? '');
}

/** "page_name" and "Official Symbol A" are what people call something. */
export function isLabelName(name: string): boolean {
  const words = wordsOf(name);
  const isPart = words.some((word) => /^(first|last|middle|given|family|file|job|systematic)$/.test(word));
  return !isPart && !isKeyName(name) && words.some((word) => /^((user|full|nick)?name|title|label|symbol)$/.test(word));
}

export function isDescribingName(name: string): boolean {
  return wordsOf(name).some((word) => DESCRIBING_WORDS.test(word));
}

/** The middle of subject, predicate and object. */
export function isRelationName(name: string): boolean {
  return /^(predicate|relation(ship)?|interaction|verb|rel|edge)(type)?$/.test(plainName(name));
}
