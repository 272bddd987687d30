import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';

/** One component: the nodes from `first` on. No path in it is longer than `mostHops`. */
export interface Component {
  first: number;
  size: number;
  mostHops: number;
}

/** In breadth-first numbering, the last node is the farthest from the first, and no path is twice as long as that. */
export function componentOf({ offsets, neighbours }: Adjacency, first: number, end: number): Component {
  let mostHops = 0;
  for (let node = end - 1; node > first; mostHops += 2) {
    for (let at = offsets[node], stop = offsets[node + 1]; at < stop; at++) node = Math.min(node, neighbours[at]);
    if (mostHops >= end - first) break;
  }
  return { first, size: end - first, mostHops };
}

/** The hops from some pivots to each node of a component. It and its results last until the next is measured. */
export interface PivotTable {
  /** In a coarser unit if the hops do not fit 16 bits. */
  hopsFrom(pivot: number): Uint16Array;
  /** M·Mᵀ, for a matrix with a row for each pivot whose length is a multiple of four. */
  multiply(rows: Float32Array): Float32Array;
  /** For each node, Σ (hops² − mean) · axis over the pivots; each pivot's axis is a pair of numbers. */
  project(means: Float64Array, axes: Float64Array): Positions;
}

/** In a small world, this many searches take a pass over the graph for each hop, and not one each. */
export const SEARCHES_AT_ONCE = 128;

export function isSmallWorld({ size, mostHops }: Component): boolean {
  return mostHops <= 80 && size >= 2000;
}

/** Breadth-first searches, and the other heavy steps of PivotMDS. Nodes are counted from the component's first. */
export interface PivotKernels {
  measure(component: Component, pivots: Uint32Array): PivotTable;
  /** The hops from each source to each of some distinct targets. They last until the next call. */
  hopsBetween(component: Component, sources: Uint32Array, targets: Uint32Array): Uint16Array[];
  dispose(): void;
}

export type PivotBackend = (adjacency: Adjacency) => PivotKernels;
