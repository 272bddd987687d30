import { indicesBelow } from '../../ascending-order';
import type { Random } from '../../random';
import { shuffledIndices } from '../../shuffle';
import { LinkTally, type CommunityGraph } from './level';

/** A sweep that adds less modularity than this is the last: the next level makes up for it at a lower cost. */
const LEAST_GAIN = 0.005;
/** Nodes are visited in this many runs, in random order. Runs keep memory access in order on large graphs. */
const RUNS = 2048;

/** Moves each node to the neighbouring community that raises modularity most, and returns the community of each. */
export function moveNodes(level: CommunityGraph, totalVolume: number, random: Random, report: () => void): Uint32Array {
  const mover = new Mover(level, totalVolume);
  const runLength = Math.ceil(level.nodeCount / RUNS);
  const runs = shuffledIndices(Math.ceil(level.nodeCount / runLength), random);
  for (let gain = Infinity; gain >= LEAST_GAIN;) {
    gain = 0;
    runs.forEach((run, index) => {
      gain += mover.moveRun(run * runLength, Math.min(level.nodeCount, (run + 1) * runLength));
      if (index % 128 === 0) report();
    });
  }
  return mover.communities;
}

class Mover {
  readonly communities: Uint32Array;
  private readonly communityVolumes: Uint32Array;
  /** 1 for a node none of whose neighbours has moved since it was looked at. */
  private readonly settled: Uint8Array;
  private readonly tally: LinkTally;

  constructor(
    private readonly level: CommunityGraph,
    private readonly totalVolume: number,
  ) {
    this.communities = indicesBelow(level.nodeCount);
    this.communityVolumes = level.volumes.slice();
    this.settled = new Uint8Array(level.nodeCount);
    this.tally = new LinkTally(level, this.communities);
  }

  /** Returns the modularity gained. */
  moveRun(start: number, end: number): number {
    let gain = 0;
    for (let node = start; node < end; node++) if (this.settled[node] === 0) gain += this.move(node);
    return (2 * gain) / this.totalVolume;
  }

  private move(node: number): number {
    const { tally, communities, communityVolumes } = this;
    const { met, weights } = tally;
    const volume = this.level.volumes[node];
    const share = volume / this.totalVolume;
    const own = communities[node];
    tally.count = 0;
    tally.add(node);
    communityVolumes[own] -= volume;
    const staying = weights[own] - share * communityVolumes[own];
    let best = own;
    let bestGain = staying;
    for (let index = 0; index < tally.count; index++) {
      const community = met[index];
      const gain = weights[community] - share * communityVolumes[community];
      weights[community] = 0;
      if (gain <= bestGain) continue;
      best = community;
      bestGain = gain;
    }
    communityVolumes[best] += volume;
    communities[node] = best;
    this.settled[node] = 1;
    if (best !== own) this.unsettleNeighbours(node);
    return bestGain - staying;
  }

  private unsettleNeighbours(node: number): void {
    const { offsets, neighbours } = this.level;
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) this.settled[neighbours[at]] = 0;
  }
}
