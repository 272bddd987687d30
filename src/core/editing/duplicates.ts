import { degrees } from '../analysis/degree';
import { valueAt, type Column } from '../graph/columns';
import { isDirected, type Graph } from '../graph/graph';
import { IdBuilder } from '../graph/id-builder';
import { idAt } from '../graph/ids';
import { allKept, type Fates } from './combine';

/** Without case, accents, or the spaces and marks between words. */
function loosened(text: string): string {
  const bare = text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/(?<=\p{Script=Latin})\p{M}+/gu, '');
  return (
    bare
      .replace(/[\s_.,;:'’"()]+|(?<=\p{L})-/gu, ' ')
      .replace(/ +/g, ' ')
      .trim() || text
  );
}

/** Sends the nodes that share a value, or with no column an id, into the one of them that has the most edges. */
export function duplicateNodes(graph: Graph, column: Column | undefined, loosely: boolean): Fates {
  const keys = new IdBuilder();
  const keyOf = new Int32Array(graph.nodeCount).fill(-1);
  const leaders = new Int32Array(graph.nodeCount).fill(-1);
  const counts = degrees(graph);
  for (let node = 0; node < graph.nodeCount; node++) {
    const value = column ? valueAt(column, node) : idAt(graph.ids, node);
    if (value === undefined || String(value).trim() === '') continue;
    const key = (keyOf[node] = keys.add(loosely && typeof value === 'string' ? loosened(value) : String(value)));
    if (leaders[key] < 0 || counts[node] > counts[leaders[key]]) leaders[key] = node;
  }
  return keyOf.map((key, node) => (key < 0 ? node : leaders[key]));
}

/** Sends each edge into the first that has the same ends and direction. With `near`, only edges at those nodes. */
export function repeatedEdges(graph: Graph, near?: Uint8Array): Fates {
  const { nodeCount, edgeCount, sources, targets } = graph;
  const firstEnd = (edge: number): number =>
    isDirected(graph, edge) ? sources[edge] : Math.min(sources[edge], targets[edge]);
  // Each node's edges as a linked list, in the file's order.
  const heads = new Int32Array(nodeCount).fill(-1);
  const next = new Int32Array(edgeCount);
  for (let edge = edgeCount - 1; edge >= 0; edge--) {
    if (near && near[sources[edge]] + near[targets[edge]] === 0) continue;
    next[edge] = heads[firstEnd(edge)];
    heads[firstEnd(edge)] = edge;
  }
  const fates = allKept(edgeCount);
  const firstTo = new Int32Array(2 * nodeCount).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    for (let edge = heads[node]; edge >= 0; edge = next[edge]) {
      const slot = 2 * (sources[edge] + targets[edge] - node) + Number(isDirected(graph, edge));
      if (firstTo[slot] >= 0 && firstEnd(firstTo[slot]) === node) fates[edge] = firstTo[slot];
      else firstTo[slot] = edge;
    }
  }
  return fates;
}
