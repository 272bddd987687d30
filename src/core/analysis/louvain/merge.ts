import { LinkTally, type CommunityGraph } from './level';

const NODES_PER_REPORT = 1 << 15;

/** Renumbers the communities in place, from 0 in order of appearance, and returns how many there are. */
export function renumber(communities: Uint32Array): number {
  const numbers = new Int32Array(communities.length).fill(-1);
  let count = 0;
  for (let node = 0; node < communities.length; node++) {
    if (numbers[communities[node]] < 0) numbers[communities[node]] = count++;
    communities[node] = numbers[communities[node]];
  }
  return count;
}

/** The level in which each community is one node. */
export function merge(
  level: CommunityGraph,
  communities: Uint32Array,
  count: number,
  report: () => void,
): CommunityGraph {
  const { starts, members } = membersOf(communities, count);
  const tally = new LinkTally(level, communities);
  const offsets = new Uint32Array(count + 1);
  const volumes = new Uint32Array(count);
  const neighbours = new Uint32Array(Math.min(level.neighbours.length, count * count));
  const weights = new Uint32Array(neighbours.length);
  let size = 0;
  for (let community = 0; community < count; community++) {
    tally.count = 0;
    for (let at = starts[community]; at < starts[community + 1]; at++) {
      if (at % NODES_PER_REPORT === 0) report();
      volumes[community] += level.volumes[members[at]];
      tally.add(members[at]);
    }
    for (let index = 0; index < tally.count; index++) {
      const other = tally.met[index];
      if (other !== community) {
        neighbours[size] = other;
        weights[size++] = tally.weights[other];
      }
      tally.weights[other] = 0;
    }
    offsets[community + 1] = size;
  }
  return { nodeCount: count, offsets, neighbours: neighbours.subarray(0, size), weights, volumes };
}

function membersOf(communities: Uint32Array, count: number): { starts: Uint32Array; members: Uint32Array } {
  const starts = new Uint32Array(count + 1);
  for (let node = 0; node < communities.length; node++) starts[communities[node]]++;
  for (let community = 1; community <= count; community++) starts[community] += starts[community - 1];
  const members = new Uint32Array(communities.length);
  for (let node = communities.length - 1; node >= 0; node--) members[--starts[communities[node]]] = node;
  return { starts, members };
}
