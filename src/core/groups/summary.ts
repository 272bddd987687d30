// What a set of nodes is like, and how it hangs together with the rest of the graph.
import { isQuantity } from '../analysis/analysis-table';
import type { Visibility } from '../analysis/filter';
import { rowsOf } from '../analysis/pick';
import { isNumeric, valueAt, type Column, type Value } from '../graph/columns';
import type { Graph } from '../graph/graph';
import { leadersOf } from './groups';
import { evenSample, medianOf } from './sample';
import { themesOf } from './themes';

const LISTED = { leaders: 5, links: 5, values: 3, words: 6, columns: 12 };
/** Medians and shares come from so many evenly spaced nodes at most. */
const MOST_SAMPLED = 20_000;
const LEAST_SHARE = 0.05;
const NAMES_ID = /(^|[\W_])id$/i;

export type TypicalValue = { column: string } & (
  | { kind: 'median'; median: number; overall: number }
  /** The commonest values, each with its share here and among all nodes on show. */
  | { kind: 'shares'; shares: { value: Value; share: number; overall: number }[] }
);

export interface GroupLink {
  group: number;
  edges: number;
  /** The node at each end that has the most of those edges: one of the set, and one of the group. */
  bridges: [own: number, other: number];
}

export interface NodeSetSummary {
  size: number;
  /** Edges with both ends in the set, and with one. */
  innerEdges: number;
  outerEdges: number;
  /** Those with the most edges. */
  leaders: number[];
  /** Words that are commoner in these nodes' labels than in the others'. */
  words: string[];
  typical: TypicalValue[];
  /** The groups that most of the outer edges lead to. */
  links: GroupLink[];
}

export interface SummaryContext {
  visibility?: Visibility;
  labels?: Column;
  /** Each node's group, or -1. Only groups below `count` are told apart. */
  groups?: { ofNode: Int32Array; count: number };
}

/** `marks` is 1 for each node of the set. */
export function summaryOfNodes(graph: Graph, marks: Uint8Array, context: SummaryContext): NodeSetSummary {
  const { visibility, labels, groups } = context;
  const shown = visibility?.nodes ?? new Uint8Array(graph.nodeCount).fill(1);
  const [all, nodes] = [rowsOf(shown), rowsOf(marks.map((mark, node) => mark & shown[node]))];
  const degrees = new Uint32Array(graph.nodeCount);
  const outer: number[] = [];
  let innerEdges = 0;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const [source, target] = [graph.sources[edge], graph.targets[edge]];
    if ((marks[source] | marks[target]) === 0 || visibility?.edges[edge] === 0) continue;
    degrees[source]++;
    degrees[target]++;
    if (marks[source] === marks[target]) innerEdges++;
    else if (marks[source] === 1) outer.push(source, target);
    else outer.push(target, source);
  }
  const others = all.filter((node) => marks[node] === 0);
  const [themes] = labels ? themesOf([nodes, others], [labels]) : [[]];
  const described = graph.nodeColumns.filter((column) => column !== labels && !NAMES_ID.test(column.name));
  return {
    size: nodes.length,
    innerEdges,
    outerEdges: outer.length / 2,
    leaders: leadersOf(nodes, degrees, LISTED.leaders),
    words: themes.slice(0, LISTED.words).map(({ text }) => text),
    typical: described.flatMap((column) => typicalOf(column, nodes, all) ?? []).slice(0, LISTED.columns),
    links: groups ? linksOf(outer, groups.ofNode, groups.count) : [],
  };
}

/** `outer` holds the end inside the set and the end outside it, edge after edge. */
function linksOf(outer: readonly number[], ofNode: Int32Array, groupCount: number): GroupLink[] {
  const edges = new Uint32Array(groupCount);
  for (let at = 1; at < outer.length; at += 2) if (ofNode[outer[at]] >= 0) edges[ofNode[outer[at]]]++;
  const linked = [...edges.keys()].filter((group) => edges[group] > 0);
  return leadersOf(linked, edges, LISTED.links).map((group) => {
    const counts = new Uint32Array(ofNode.length);
    const bridges: GroupLink['bridges'] = [-1, -1];
    for (let at = 0; at < outer.length; at++) {
      if (ofNode[outer[at | 1]] !== group) continue;
      if (++counts[outer[at]] > (counts[bridges[at & 1]] ?? 0)) bridges[at & 1] = outer[at];
    }
    return { group, edges: edges[group], bridges };
  });
}

function typicalOf(column: Column, nodes: Uint32Array, all: Uint32Array): TypicalValue | undefined {
  const [own, every] = [evenSample(nodes, MOST_SAMPLED), evenSample(all, MOST_SAMPLED)];
  if (isNumeric(column) && isQuantity(column)) {
    const [median, overall] = [own, every].map((rows) => medianOf(rows, (row) => column.values[row]));
    return Number.isFinite(median + overall) ? { column: column.name, kind: 'median', median, overall } : undefined;
  }
  const keys = 'codes' in column ? column.codes : column.values;
  const [here, everywhere] = [own, every].map((rows) => {
    const tally = new Map<number, { row: number; count: number }>();
    for (const row of rows) tally.set(keys[row], { row, count: (tally.get(keys[row])?.count ?? 0) + 1 });
    return tally;
  });
  const shares = [...here.values()]
    .filter(({ row, count }) => count > 1 && count >= LEAST_SHARE * own.length && valueAt(column, row) !== undefined)
    .sort((a, b) => b.count - a.count)
    .slice(0, LISTED.values)
    .map(({ row, count }) => ({
      value: valueAt(column, row) as Value,
      share: count / own.length,
      overall: (everywhere.get(keys[row])?.count ?? 0) / every.length,
    }));
  return shares.length > 0 ? { column: column.name, kind: 'shares', shares } : undefined;
}
