import type { Visibility } from '../core/analysis/filter';
import { pickPositions } from '../core/analysis/subgraph';
import type { Adjacency } from '../core/graph/adjacency';
import type { Positions } from '../core/graph/graph';

/** What the filters leave of a graph. Layouts, scores and paths see only this. */
export interface VisibleGraph {
  /** Of the nodes on show, numbered anew. */
  readonly adjacency: Adjacency;
  /** Absent, like `nodes`, when everything is on show. */
  readonly visibility?: Visibility;
  /** For each node on show, its index in the whole graph. They ascend. */
  readonly nodes?: Uint32Array;
}

/** A node's index among those on show, or -1 for one that is hidden. */
export function shownIndexOf({ nodes }: VisibleGraph, node: number): number {
  if (!nodes) return node;
  let low = 0;
  for (let high = nodes.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (nodes[middle] < node) low = middle + 1;
    else high = middle;
  }
  return nodes[low] === node ? low : -1;
}

export function shownPositions({ nodes }: VisibleGraph, positions: Positions): Positions {
  return nodes ? pickPositions(positions, nodes) : positions;
}
