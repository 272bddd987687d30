import type { WeightedGraph } from '../../graph/grouping';

/** Adds up the weight of the edges that lead from some nodes into each group. */
export class LinkTally {
  /** The first `count` are the groups met. Whoever reads their weights sets them back to 0. */
  readonly met: Uint32Array;
  readonly weights: Float32Array;
  count = 0;

  constructor(
    private readonly graph: WeightedGraph,
    private readonly groups: Uint32Array,
  ) {
    this.met = new Uint32Array(groups.length + 1);
    this.weights = new Float32Array(groups.length);
  }

  add(node: number): void {
    const { met, weights: tally, groups } = this;
    const { adjacency, weights } = this.graph;
    const { offsets, neighbours } = adjacency;
    let count = this.count;
    // Free of branches on the data, so that the cache misses of several neighbours overlap.
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const group = groups[neighbours[at]];
      met[count] = group;
      count += +(tally[group] === 0);
      tally[group] += weights === undefined ? 1 : weights[at];
    }
    this.count = count;
  }
}
