import type { Adjacency } from '../../graph/adjacency';
import type { Runs } from '../renumber';

/** A graph, and for a coarse one, which of its nodes stands for each node of the graph before it. */
export interface Level extends Runs {
  parents?: Uint32Array;
  /** How many of the original nodes each node stands for. */
  masses?: Float32Array;
}

/**
 * Pairs each node with its lightest free neighbour. A node that finds none joins the group of its lightest neighbour,
 * so that the leaves of a hub shrink too. Gives for each node the first node of its group.
 */
function groupLeaders({ adjacency, masses }: Level): Int32Array {
  const { nodeCount, offsets, neighbours } = adjacency;
  const leaders = new Int32Array(nodeCount).fill(-1);
  const groupMasses = masses?.slice() ?? new Float32Array(nodeCount).fill(1);
  for (let node = 0; node < nodeCount; node++) {
    if (leaders[node] >= 0) continue;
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
export function coarsen(level: Level): Level {
  const { nodeCount } = level.adjacency;
  const leaders = groupLeaders(level);
  const parents = new Uint32Array(nodeCount);
  let count = 0;
  for (let node = 0; node < nodeCount; node++)
    parents[node] = leaders[node] === node ? count++ : parents[leaders[node]];
  const masses = new Float32Array(count);
  for (let node = 0; node < nodeCount; node++) masses[parents[node]] += level.masses?.[node] ?? 1;
  const starts = level.starts.map((start) => (start < nodeCount ? parents[start] : count));
  return { adjacency: contract(level.adjacency, parents, count), starts, parents, masses };
}
