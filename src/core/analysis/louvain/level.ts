import type { Adjacency } from '../../graph/adjacency';

/** A graph whose nodes stand for groups of the original ones. */
export interface CommunityGraph extends Adjacency {
  /** The original edges behind each entry of `neighbours`; absent when each stands for one. */
  readonly weights?: Uint32Array;
  /** The sum of the original degrees in each node. */
  readonly volumes: Uint32Array;
}

/** Adds up the weight of the edges that lead from some nodes into each community. */
export class LinkTally {
  /** The first `count` are the communities met. Whoever reads their weights sets them back to 0. */
  readonly met: Uint32Array;
  readonly weights: Uint32Array;
  count = 0;

  constructor(
    private readonly level: CommunityGraph,
    private readonly communities: Uint32Array,
  ) {
    this.met = new Uint32Array(level.nodeCount + 1);
    this.weights = new Uint32Array(level.nodeCount);
  }

  add(node: number): void {
    const { met, weights: tally, communities } = this;
    const { offsets, neighbours, weights } = this.level;
    let count = this.count;
    // Free of branches on the data, so that the cache misses of several neighbours overlap.
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const community = communities[neighbours[at]];
      met[count] = community;
      count += +(tally[community] === 0);
      tally[community] += weights === undefined ? 1 : weights[at];
    }
    this.count = count;
  }
}
