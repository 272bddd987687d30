import type { Adjacency } from '../graph/adjacency';
import { isDirected, type Graph, type Topology } from '../graph/graph';

/** Like an adjacency, with no loops and no repeats, but it may list an edge from one end only. */
export interface Links extends Adjacency {
  /** A weight or a length for each entry; 1 if absent. */
  readonly values?: Float64Array;
}

/** Edges as an analysis takes them. */
export interface Edges extends Topology, Pick<Graph, 'directed'> {
  /** One for each edge. */
  readonly values?: Float64Array;
  /** What the values of repeated edges come to: weights add up, and of lengths the least counts. */
  readonly merge?: (a: number, b: number) => number;
}

/** Which neighbours a node lists: those that it points to, those that point to it, or all. Undirected edges do both. */
export type Way = 'out' | 'in' | 'both';

export function linksOf(edges: Edges, way: Way): Links {
  const { nodeCount, values: given } = edges;
  const [from, to] = way === 'in' ? [edges.targets, edges.sources] : [edges.sources, edges.targets];
  const directions = way === 'both' ? { directed: false } : edges;
  const offsets = new Uint32Array(nodeCount + 1);
  for (let edge = 0; edge < from.length; edge++) {
    offsets[from[edge]]++;
    if (!isDirected(directions, edge)) offsets[to[edge]]++;
  }
  for (let node = 1; node <= nodeCount; node++) offsets[node] += offsets[node - 1];
  const neighbours = new Uint32Array(offsets[nodeCount]);
  const values = given && new Float64Array(neighbours.length);
  const list = (node: number, neighbour: number, edge: number): void => {
    neighbours[--offsets[node]] = neighbour;
    if (values) values[offsets[node]] = given[edge];
  };
  for (let edge = from.length - 1; edge >= 0; edge--) {
    list(from[edge], to[edge], edge);
    if (!isDirected(directions, edge)) list(to[edge], from[edge], edge);
  }
  return withRepeatsMerged({ nodeCount, offsets, neighbours, values }, edges.merge ?? ((a, b) => a + b));
}

function withRepeatsMerged(links: Links, merge: (a: number, b: number) => number): Links {
  const { nodeCount, offsets, neighbours, values } = links;
  const entryOf = new Int32Array(nodeCount).fill(-1);
  let kept = 0;
  for (let node = 0, at = 0; node < nodeCount; node++) {
    for (const first = kept, end = offsets[node + 1]; at < end; at++) {
      const neighbour = neighbours[at];
      if (neighbour === node) continue;
      const earlier = entryOf[neighbour];
      if (earlier < first) {
        if (values) values[kept] = values[at];
        neighbours[(entryOf[neighbour] = kept++)] = neighbour;
      } else if (values) values[earlier] = merge(values[earlier], values[at]);
    }
    offsets[node + 1] = kept;
  }
  return { nodeCount, offsets, neighbours: neighbours.subarray(0, kept), values: values?.subarray(0, kept) };
}

/** Each entry as a directed edge. */
export function edgesOf({ nodeCount, offsets, neighbours, values }: Links): Edges {
  const sources = new Uint32Array(neighbours.length);
  for (let node = 0; node < nodeCount; node++) sources.fill(node, offsets[node], offsets[node + 1]);
  return { nodeCount, sources, targets: neighbours, directed: true, values };
}

/** Whether there is nothing to the edges that the graph's adjacency lacks. */
export function arePlain({ directed, values }: Edges): boolean {
  return directed === false && !values;
}

export function largestOf(values: Float64Array | Uint32Array): number {
  let largest = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > largest) largest = values[at];
  return largest;
}
