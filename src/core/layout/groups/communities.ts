// The communities by which the explorer colours a graph, and whether they are real. Louvain finds some in any graph.
import { communitiesInOrder, COMMUNITY_SEED } from '../../analysis/louvain/louvain';
import type { Partition } from '../../analysis/partition';
import type { Adjacency } from '../../graph/adjacency';
import { mainRun, type Runs } from '../../graph/renumber';
import { shareBetween } from '../blend';
import type { Run } from '../run';

/** How far modularity lies from chance's towards 1. */
const EXCESS = [0.04, 0.2] as const;

export interface Communities extends Partition {
  /** 0 if a random graph would have as good ones, rising to 1. */
  strength: number;
}

/**
 * At least what Louvain finds in a random graph of this size. The first term is from Guimerà, Sales-Pardo and Amaral
 * (Physical Review E 70, 2004), and the second, for dense graphs, from Reichardt and Bornholdt (74, 2006).
 */
function chanceModularity(meanDegree: number): number {
  return Math.max((2 / meanDegree) ** (2 / 3), 0.97 / Math.sqrt(meanDegree));
}

/** Only the largest component is judged, since each other one is a perfect community by itself. */
function strengthOf({ adjacency: { offsets, neighbours }, starts }: Runs, { labels, count }: Partition): number {
  const [first, end] = mainRun(starts);
  const total = offsets[end] - offsets[first];
  const chance = chanceModularity(total / (end - first));
  if (!(chance < 1)) return 0;
  const volumes = new Float64Array(count);
  let inside = 0;
  for (let node = first; node < end; node++) {
    const own = labels[node];
    volumes[own] += offsets[node + 1] - offsets[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) inside += +(labels[neighbours[at]] === own);
  }
  const modularity = inside / total - volumes.reduce((sum, volume) => sum + (volume / total) ** 2, 0);
  return shareBetween(EXCESS, Math.max(0, (modularity - chance) / (1 - chance)));
}

export function testedCommunities(graph: Runs, run: Run): Communities {
  const PHASE = 'Finding communities';
  return run.timed(PHASE, () => {
    const partition = communitiesInOrder(graph.adjacency, COMMUNITY_SEED, { progress: () => run.progress(PHASE, 0) });
    return { ...partition, strength: strengthOf(graph, partition) };
  });
}

/** A copy of the weights in which those between communities are multiplied by a factor. */
export function weakenedBetween(
  { nodeCount, offsets, neighbours }: Adjacency,
  given: Float32Array | undefined,
  labels: Uint32Array,
  factor: number,
): Float32Array {
  const weights = given?.slice() ?? new Float32Array(neighbours.length).fill(1);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node], own = labels[node]; at < offsets[node + 1]; at++) {
      if (labels[neighbours[at]] !== own) weights[at] *= factor;
    }
  }
  return weights;
}
