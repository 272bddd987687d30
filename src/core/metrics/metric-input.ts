import { componentsOf } from '../analysis/components';
import type { Partition } from '../analysis/partition';
import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import { PointTree } from './point-tree';

/** What a metric judges. */
export interface ScoredLayout {
  readonly adjacency: Adjacency;
  readonly positions: Positions;
  readonly tree: PointTree;
  readonly components: Partition;
}

export function scoredLayout(
  adjacency: Adjacency,
  positions: Positions,
  components = componentsOf(adjacency),
): ScoredLayout {
  return { adjacency, positions, tree: new PointTree(positions), components };
}

export interface Sampling {
  /** Multiplies each metric's budget of work. `Infinity` measures everything, so the score is exact. */
  readonly effort: number;
  readonly seed: number;
  /** All nodes, in the order in which to measure them: a random one, unless all are measured. */
  readonly nodes: Uint32Array;
}

/** Takes the share of one metric's work that is done. */
export type ReportProgress = (fraction: number) => void;
