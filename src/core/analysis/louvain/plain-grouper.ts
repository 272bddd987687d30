import { indicesBelow } from '../../ascending-order';
import { renumberGroups, type Batch, type Grouper, type Grouping, type WeightedGraph } from '../../graph/grouping';
import { LinkTally } from './link-tally';

/** Moves nodes to raise modularity, on the calling thread. The layout's kernels do the same on many, to the same result. */
export class PlainGrouper implements Grouper {
  private readonly groups: Uint32Array;
  private readonly choices: Uint32Array;
  private readonly groupMasses: Uint32Array;
  /** 1 for a node none of whose neighbours has moved since it chose. */
  private readonly settled: Uint8Array;
  private readonly tally: LinkTally;

  constructor(
    private readonly graph: WeightedGraph & Pick<Grouping, 'masses'>,
    private readonly totalMass: number,
  ) {
    this.groups = indicesBelow(graph.masses.length);
    this.choices = this.groups.slice();
    this.groupMasses = graph.masses.slice();
    this.settled = new Uint8Array(graph.masses.length);
    this.tally = new LinkTally(graph, this.groups);
  }

  move({ first, stride }: Batch): number {
    const { groups, choices, groupMasses, settled } = this;
    const { adjacency, masses } = this.graph;
    const { nodeCount, offsets, neighbours } = adjacency;
    for (let node = first; node < nodeCount; node += stride) {
      if (settled[node] === 0) choices[node] = this.bestGroup(node);
      settled[node] = 1;
    }
    let moves = 0;
    for (let node = first; node < nodeCount; node += stride) {
      if (choices[node] === groups[node]) continue;
      groupMasses[groups[node]] -= masses[node];
      groupMasses[(groups[node] = choices[node])] += masses[node];
      for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) settled[neighbours[at]] = 0;
      moves++;
    }
    return moves;
  }

  finish(): Grouping {
    const { groups, tally } = this;
    const masses = renumberGroups(groups, this.groupMasses);
    const nodeCount = masses.length;
    const [firsts, nexts] = [new Int32Array(nodeCount), new Int32Array(groups.length)];
    listMembers(groups, firsts, nexts);
    const offsets = new Uint32Array(nodeCount + 1);
    const neighbours = new Uint32Array(Math.min(this.graph.adjacency.neighbours.length, nodeCount ** 2));
    const weights = new Float32Array(neighbours.length);
    let size = 0;
    for (let group = 0; group < nodeCount; group++) {
      tally.count = 0;
      for (let node = firsts[group]; node >= 0; node = nexts[node]) tally.add(node);
      for (let index = 0; index < tally.count; index++) {
        const other = tally.met[index];
        if (other !== group) {
          neighbours[size] = other;
          weights[size++] = tally.weights[other];
        }
        tally.weights[other] = 0;
      }
      offsets[group + 1] = size;
    }
    const adjacency = { nodeCount, offsets, neighbours: neighbours.subarray(0, size) };
    return { adjacency, weights: weights.subarray(0, size), masses, parents: groups };
  }

  private bestGroup(node: number): number {
    const { tally, groupMasses } = this;
    const { met, weights } = tally;
    const [mass, own] = [this.graph.masses[node], this.groups[node]];
    const share = mass / this.totalMass;
    tally.count = 0;
    tally.add(node);
    let best = own;
    let bestMerit = weights[own] - share * (groupMasses[own] - mass);
    for (let index = 0; index < tally.count; index++) {
      const group = met[index];
      const merit = weights[group] - share * groupMasses[group];
      weights[group] = 0;
      if (merit <= bestMerit) continue;
      best = group;
      bestMerit = merit;
    }
    return best;
  }
}

/** Lists each group's members in rising order: from its entry of `firsts` through `nexts`, up to -1. */
function listMembers(groups: Uint32Array, firsts: Int32Array, nexts: Int32Array): void {
  firsts.fill(-1);
  for (let node = groups.length - 1; node >= 0; node--) {
    nexts[node] = firsts[groups[node]];
    firsts[groups[node]] = node;
  }
}
