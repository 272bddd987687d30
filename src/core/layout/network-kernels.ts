import type { Adjacency } from '../graph/adjacency';
import type { Grouper, WeightedGraph } from '../graph/grouping';

/**
 * What a node joins: the group that raises modularity most, or the one that pulls hardest for its mass, where masses
 * under `slack` count for little.
 */
export type GroupingGoal = { totalMass: number } | { slack: number };

export interface DegreeWeighting {
  /** An edge weighs (1 / deg(i) + 1 / deg(j))^power. */
  power: number;
  /** From the sum of that over all entries, the factor for each. */
  scaleFor(total: number): number;
  /** Multiplies each entry too. */
  given?: Float32Array;
}

/** The heavy steps that favouring neighbourhoods adds to a layout. */
export interface NetworkKernels {
  weighByDegree(adjacency: Adjacency, weighting: DegreeWeighting): Float32Array;
  /** One lives at a time, and not beside a simulation. */
  grouper(graph: WeightedGraph, goal: GroupingGoal): Grouper;
}
