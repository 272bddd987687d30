import { rowsOf } from '../analysis/pick';
import { originOf } from '../analysis/column-origin';
import type { Column, Value } from '../graph/columns';
import type { Graph } from '../graph/graph';
import { textCount } from '../graph/text-list';
import { groupsOf, valueOfGroup, type Groups } from './groups';

const MOST_KINDS = 8;
/** Kinds have at most this share of the edges within them that chance would put there. */
const MOST_WITHIN = 0.15;
const SAMPLED_EDGES = 20_000;

/** A kind of node. Where no column tells the kinds apart they are the `sources` and the `targets` of the edges. */
export interface Kind {
  readonly column: string | null;
  readonly value: Value;
}

/** The kinds of node, if edges run between kinds and hardly ever within one. */
export function kindsOf(graph: Graph): (Kind & { count: number })[] {
  const { nodeColumns, nodeCount, edgeCount } = graph;
  if (edgeCount === 0) return [];
  for (const column of nodeColumns) {
    if (originOf(column) || !partsEdges(graph, column)) continue;
    const groups = groupsOf(column);
    if (groups.sizes.length > MOST_KINDS || 2 * groups.sizes.length > nodeCount) continue;
    return Array.from(groups.sizes, (count, group) => ({
      column: column.name,
      value: valueOfGroup(column, groups, group),
      count,
    }));
  }
  const [sources, targets] = [nodesAt(graph, 'sources'), nodesAt(graph, 'targets')];
  const ends = [sources, targets].map((marks, end) => ({
    column: null,
    value: end === 0 ? 'sources' : 'targets',
    count: rowsOf(marks).length,
  }));
  // Pairs and stars have no node at both ends either, and nothing to project.
  const interlocked = edgeCount >= ends[0].count + ends[1].count - 1 && ends.every(({ count }) => count > 1);
  return interlocked && !sources.some((mark, node) => mark & targets[node]) ? ends : [];
}

/** 1 for each node at this end of an edge. */
export function nodesAt(graph: Graph, end: 'sources' | 'targets'): Uint8Array {
  const marks = new Uint8Array(graph.nodeCount);
  for (const node of graph[end]) marks[node] = 1;
  return marks;
}

/**
 * Where there are two kinds, the nodes that have neither but are joined only to the other one. They are most likely of
 * this kind, and missing from the table of nodes.
 */
export function straysOf({ sources, targets }: Graph, { ofNode, sizes }: Groups, kind: number): Uint32Array {
  if (sizes.length !== 2) return new Uint32Array();
  // A bit for each kind that a node with none is joined to.
  const joinedTo = new Uint8Array(ofNode.length);
  for (let edge = 0; edge < sources.length; edge++) {
    const [a, b] = [ofNode[sources[edge]], ofNode[targets[edge]]];
    if (a < 0 && b >= 0) joinedTo[sources[edge]] |= 1 << b;
    if (b < 0 && a >= 0) joinedTo[targets[edge]] |= 1 << a;
  }
  return rowsOf(joinedTo.map((kinds) => Number(kinds === 1 << (1 - kind))));
}

function partsEdges({ sources, targets }: Graph, column: Column): boolean {
  if (column.type === 'number' || ('texts' in column && textCount(column.texts) > 100 * MOST_KINDS)) return false;
  const keys = 'codes' in column ? column.codes : column.values;
  const ends = new Map<number, number>();
  const sampled = Math.min(SAMPLED_EDGES, sources.length);
  let within = 0;
  for (let at = 0; at < sampled && ends.size <= MOST_KINDS; at++) {
    const edge = Math.floor((at * sources.length) / sampled);
    const pair = [keys[sources[edge]], keys[targets[edge]]];
    within += Number(Object.is(pair[0], pair[1]));
    for (const key of pair) ends.set(key, (ends.get(key) ?? 0) + 1);
  }
  const byChance = [...ends.values()].reduce((sum, count) => sum + (count / (2 * sampled)) ** 2, 0);
  return ends.size <= MOST_KINDS && within <= MOST_WITHIN * byChance * sampled;
}
