import type { Adjacency } from '../../graph/adjacency';
import type { Runs } from '../../graph/renumber';

/** A graph, and for a coarse one, which of its nodes stands for each node of the graph before it. */
export interface MatchedLevel extends Runs {
  parents?: Uint32Array;
  /** How many of the original nodes each node stands for. */
  masses?: Float32Array;
}

const SHUFFLED_RUN = 2 ** 14;

/**
 * Mixes up each run of numbers. Taken in breadth-first order, all pairs would point one way and stretch the coarse
 * graph; taken at random, each would miss the cache.
 */
function shuffled(turn: number): number {
  const low = Math.imul(turn, 0x2c9d) & (SHUFFLED_RUN - 1);
  return turn - (turn % SHUFFLED_RUN) + (Math.imul(low ^ (low >> 7), 0x1b35) & (SHUFFLED_RUN - 1));
}

/**
 * Pairs each node with its lightest free neighbour. A node that finds none joins the group of its lightest neighbour,
 * so that the leaves of a hub shrink too. Gives for each node one node of its group.
 */
function groupLeaders({ adjacency, masses }: MatchedLevel): Int32Array {
  const { nodeCount, offsets, neighbours } = adjacency;
  const leaders = new Int32Array(nodeCount).fill(-1);
  const groupMasses = masses?.slice() ?? new Float32Array(nodeCount).fill(1);
  for (let turn = 0; turn < nodeCount + SHUFFLED_RUN; turn++) {
    const node = shuffled(turn);
    if (node >= nodeCount || leaders[node] >= 0) continue;
    let partner = node;
    let best = Infinity;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const other = neighbours[at];
      const degree = offsets[other + 1] - offsets[other];
      const cost = leaders[other] < 0 ? groupMasses[other] * degree : 2 ** 60 * groupMasses[leaders[other]];
      if (cost < best) {
        best = cost;
        partner = other;
      }
    }
    const free = leaders[partner] < 0;
    const leader = free ? node : leaders[partner];
    if (partner !== node) groupMasses[leader] += groupMasses[free ? partner : node];
    leaders[node] = leaders[partner] = leader;
  }
  return leaders;
}

function contract({ nodeCount, offsets, neighbours }: Adjacency, parents: Uint32Array, count: number): Adjacency {
  const firstChild = new Int32Array(count).fill(-1);
  const nextChild = new Int32Array(nodeCount);
  for (let node = nodeCount - 1; node >= 0; node--) {
    nextChild[node] = firstChild[parents[node]];
    firstChild[parents[node]] = node;
  }
  const coarseOffsets = new Uint32Array(count + 1);
  const coarseNeighbours = new Uint32Array(neighbours.length - 2 * (nodeCount - count));
  const lastSeenFrom = new Int32Array(count).fill(-1);
  for (let group = 0, written = 0; group < count; group++) {
    lastSeenFrom[group] = group;
    for (let child = firstChild[group]; child >= 0; child = nextChild[child]) {
      for (let at = offsets[child]; at < offsets[child + 1]; at++) {
        const other = parents[neighbours[at]];
        if (lastSeenFrom[other] === group) continue;
        lastSeenFrom[other] = group;
        coarseNeighbours[written++] = other;
      }
    }
    coarseOffsets[group + 1] = written;
  }
  return { nodeCount: count, offsets: coarseOffsets, neighbours: coarseNeighbours.subarray(0, coarseOffsets[count]) };
}

/** A graph with at most half the nodes, isolated ones apart. Groups keep their order, so components stay runs. */
export function coarsen(level: MatchedLevel): MatchedLevel {
  const { nodeCount } = level.adjacency;
  const leaders = groupLeaders(level);
  const parents = new Uint32Array(nodeCount);
  let count = 0;
  const numbers = new Int32Array(nodeCount).fill(-1);
  for (let node = 0; node < nodeCount; node++) {
    if (numbers[leaders[node]] < 0) numbers[leaders[node]] = count++;
    parents[node] = numbers[leaders[node]];
  }
  const masses = new Float32Array(count);
  for (let node = 0; node < nodeCount; node++) masses[parents[node]] += level.masses?.[node] ?? 1;
  const starts = level.starts.map((start) => (start < nodeCount ? parents[start] : count));
  return { adjacency: contract(level.adjacency, parents, count), starts, parents, masses };
}
