import type { Adjacency } from '../graph/adjacency';

/** A graph whose nodes may each stand for several of the original ones. */
export interface WeightedGraph {
  adjacency: Adjacency;
  /** For each entry of the adjacency. Both entries of an edge have the same. */
  weights: Float32Array;
  /** How many original nodes each stands for; one, if absent. */
  masses?: Uint32Array;
}

/** The graph of the groups of another's nodes, in which edges and masses add up. */
export interface Grouping extends WeightedGraph {
  masses: Uint32Array;
  /** The group of each node of the other graph. A group is numbered by a node of its component, so runs stay runs. */
  parents: Uint32Array;
}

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
  /** Groups stop being attractive at about `slack` original nodes. */
  group(graph: WeightedGraph, slack: number, seed: number): Grouping;
}
