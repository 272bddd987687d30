import type { Links } from './links';

/** Searches for shortest paths, in batches of about equal work. */
export interface Searches {
  readonly sources: Uint32Array;
  /** How many nodes each source stands for. */
  readonly weights: Float64Array;
  /** Batch b is the sources from `batches[b]` up to `batches[b + 1]`. */
  readonly batches: Uint32Array;
}

/** For each node, the sum of some distances and how many there were. */
export interface DistanceSums {
  readonly totals: Float64Array;
  readonly counts: Float64Array;
}

/** Takes the share that is done. It may throw, which ends the work. */
export type Report = (fraction: number) => void;

/** The heavy steps of the analyses. Each gives the same bytes on any number of threads. */
export interface AnalysisKernels {
  /**
   * For each node, how many of the shortest paths from the sources pass through it, where paths to one target share a
   * count of 1. With `byPlace`, a path counts by how far along it the node lies, from 0 to 1.
   */
  pathsThrough(links: Links, searches: Searches, byPlace: boolean, report: Report): Float64Array;
  /** For each source, the distances to the other nodes that it reaches. */
  distancesFrom(links: Links, searches: Searches, report: Report): DistanceSums;
  /** For each node, the distances from the other sources that reach it. */
  distancesTo(links: Links, searches: Searches, report: Report): DistanceSums;
  /**
   * For each node, the sum over its triangles of the product of their values. `upward` has each of the links once. A node
   * with many neighbours looks at only every `stride`th, and scales up.
   */
  triangles(links: Links, upward: Links, stride: number, report: Report): Float64Array;
  /**
   * Power iteration from equal values, to a vector of length 1. `goesOn` gets the relative residual after each step.
   */
  leadingVector(links: Links, goesOn: (residual: number) => boolean): Float64Array;
}
