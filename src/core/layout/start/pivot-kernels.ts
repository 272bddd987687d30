import type { Adjacency } from '../../graph/adjacency';
import type { Positions } from '../../graph/graph';

/** The hops from some pivots to each node of a component. It and its results last until the next is measured. */
export interface PivotTable {
  /** In a coarser unit if the hops do not fit 16 bits. */
  hopsFrom(pivot: number): Uint16Array;
  /** M·Mᵀ, for a matrix with a row for each pivot whose length is a multiple of four. */
  multiply(rows: Float32Array): Float32Array;
  /** For each node, Σ (hops² − mean) · axis over the pivots; each pivot's axis is a pair of numbers. */
  project(means: Float64Array, axes: Float64Array): Positions;
}

/** The heavy steps of PivotMDS. */
export interface PivotKernels {
  measure(first: number, size: number, pivots: Uint32Array, mostHops: number): PivotTable;
  dispose(): void;
}

export type PivotBackend = (adjacency: Adjacency) => PivotKernels;
