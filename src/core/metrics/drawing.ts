import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { PointTree } from './point-tree';

/** What a metric judges. */
export interface Drawing {
  readonly adjacency: Adjacency;
  readonly positions: Positions;
  readonly tree: PointTree;
}

export interface Sampling {
  /** Whether to measure everything, however long it takes. */
  readonly exact: boolean;
  readonly seed: number;
  /** All nodes, in the order in which to measure them: a random one, unless `exact`. */
  readonly nodes: Uint32Array;
}

/** Takes the share of one metric's work that is done. */
export type Report = (fraction: number) => void;
