import type { Column } from './columns';
import type { IdTable } from './ids';

/** x and y of node 0, then of node 1, and so on. y points up. */
export type Positions = Float32Array;

/** One colour an item, as the bytes R, G, B, A in memory (0xAABBGGRR), which is how WebGL reads them. */
export type Colours = Uint32Array;

/**
 * A graph as the file gave it, with repeats and loops. Nodes and edges are indices. It is plain data in shared memory,
 * so it passes between threads for free, and it is never changed: an edit makes a new one that shares the arrays.
 */
export interface Graph {
  readonly nodeCount: number;
  readonly edgeCount: number;
  readonly ids: IdTable;
  readonly sources: Uint32Array;
  readonly targets: Uint32Array;
  /** One answer for all edges or, in a mixed graph, 1 for each directed edge. */
  readonly directed: boolean | Uint8Array;
  /** Names are unique. Labels are the column `LABEL`. */
  readonly nodeColumns: readonly Column[];
  /** Names are unique. Weights, labels and the file's own edge ids are the columns `WEIGHT`, `LABEL` and `EDGE_ID`. */
  readonly edgeColumns: readonly Column[];
  /** NaN where the file gave none. */
  readonly positions?: Positions;
  /** The file's coordinates with all their digits. One holds while it rounds to its position. */
  readonly exactPositions?: Float64Array;
  /** 0 where the file gave none. */
  readonly nodeColours?: Colours;
  readonly edgeColours?: Colours;
  /** Radii and widths in the file's own unit; NaN where it gave none. */
  readonly nodeSizes?: Float32Array;
  readonly edgeSizes?: Float32Array;
}

/** The part of a graph that says who is joined to whom. */
export type Topology = Pick<Graph, 'nodeCount' | 'sources' | 'targets'>;

export const LABEL = 'label';
export const WEIGHT = 'weight';
export const EDGE_ID = 'id';

export function isDirected(graph: Pick<Graph, 'directed'>, edge: number): boolean {
  return typeof graph.directed === 'boolean' ? graph.directed : graph.directed[edge] === 1;
}

/** Whether an index means the same node in both. An edit that changes the nodes always makes a new table of ids. */
export function sameNodes(a: Graph, b: Graph): boolean {
  return a.ids === b.ids;
}

/** Whether an index means the same node, and the same edge, in both. */
export function sameTopology(a: Graph, b: Graph): boolean {
  return sameNodes(a, b) && a.sources === b.sources && a.targets === b.targets;
}
