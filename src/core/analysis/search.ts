import { degreeOf, type Adjacency } from '../graph/adjacency';
import { isNumeric, valueAt, type Column } from '../graph/columns';
import { LABEL, type Graph } from '../graph/graph';
import { idAt } from '../graph/ids';
import { NO_MATCH, TextMatcher, WHOLE } from './text-match';

export interface SearchOptions {
  limit?: number;
  /** The column that nodes are called by, in which a match counts most. By default, `label`. */
  labels?: Column;
  /** With it, nodes that match equally well are listed by falling degree. */
  adjacency?: Adjacency;
  /** 1 for each node that may be found. */
  mask?: Uint8Array;
}

export interface SearchHit {
  node: number;
  /** Where the match is: in this column or, for `null`, in the id. */
  column: string | null;
  text: string;
}

export interface SearchResult {
  hits: SearchHit[];
  /** How many nodes match, listed or not. */
  total: number;
}

/** A node's rank, by the quality of its match. A name counts for more than another attribute. */
const ID_RANKS = [0, 3, 6, 8, 12];
const LABEL_RANKS = [0, 5, 9, 10, 11];
const ATTRIBUTE_RANKS = [0, 1, 2, 4, 7];

/** Finds text anywhere in ids and text attributes, ignoring case and accents, and numbers that equal the query. */
export function searchNodes(graph: Graph, query: string, options: SearchOptions = {}): SearchResult {
  const { ids, nodeCount, nodeColumns } = graph;
  const labels = options.labels?.name ?? LABEL;
  query = query.trim();
  if (query === '') return { hits: [], total: 0 };
  const matcher = new TextMatcher(query);
  const ranks = ids.kind === 'counted' ? matcher.matchNumerals(ids.first, nodeCount) : matcher.matchList(ids.texts);
  for (let node = 0; node < nodeCount; node++) ranks[node] = ID_RANKS[ranks[node]];

  // For each node, 1 more than the index of the column with its best match, or 0 for its id.
  const places = new Uint32Array(nodeCount);
  nodeColumns.forEach((column, index) => {
    const matches = matchColumn(column, query, matcher);
    if (matches) raiseRanks(ranks, places, matches, column.name === labels ? LABEL_RANKS : ATTRIBUTE_RANKS, index + 1);
  });

  const { nodes, total } = bestNodes(ranks, options);
  const hits = nodes.map((node) => {
    if (places[node] === 0) return { node, column: null, text: idAt(ids, node) };
    const column = nodeColumns[places[node] - 1];
    return { node, column: column.name, text: String(valueAt(column, node)) };
  });
  return { hits, total };
}

/** The quality of the match in each row, or nothing when no row can match. */
function matchColumn(column: Column, query: string, matcher: TextMatcher): Uint8Array | undefined {
  if (isNumeric(column)) return matchNumber(column.values, Number(query));
  if (column.type === 'boolean') return undefined;
  const byCode = matcher.matchList(column.texts);
  const { codes } = column;
  const matches = new Uint8Array(codes.length);
  for (let row = 0; row < codes.length; row++) if (codes[row] >= 0) matches[row] = byCode[codes[row]];
  return matches;
}

function matchNumber(values: Float64Array, wanted: number): Uint8Array | undefined {
  if (Number.isNaN(wanted)) return undefined;
  const matches = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) if (values[row] === wanted) matches[row] = WHOLE;
  return matches;
}

function raiseRanks(
  ranks: Uint8Array,
  places: Uint32Array,
  matches: Uint8Array,
  rankOf: number[],
  place: number,
): void {
  for (let node = 0; node < ranks.length; node++) {
    if (matches[node] === NO_MATCH || rankOf[matches[node]] <= ranks[node]) continue;
    ranks[node] = rankOf[matches[node]];
    places[node] = place;
  }
}

function bestNodes(
  ranks: Uint8Array,
  { limit = 20, adjacency, mask }: SearchOptions,
): { nodes: number[]; total: number } {
  const meritOf = (node: number): number => ranks[node] * 2 ** 32 + (adjacency ? degreeOf(adjacency, node) : 0);
  const nodes: number[] = [];
  let total = 0;
  let toBeat = 0;
  for (let node = 0; node < ranks.length; node++) {
    if (ranks[node] === 0 || (mask && mask[node] === 0)) continue;
    total++;
    const merit = meritOf(node);
    if (merit <= toBeat) continue;
    let place = nodes.length;
    while (place > 0 && meritOf(nodes[place - 1]) < merit) place--;
    nodes.splice(place, 0, node);
    if (nodes.length > limit) toBeat = meritOf(nodes.pop() ?? node);
  }
  return { nodes, total };
}
