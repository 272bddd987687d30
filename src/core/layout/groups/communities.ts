// The communities by which the explorer colours a graph, and whether they are real. Louvain finds some in any graph.
import { communityGraph, COMMUNITY_SEED } from '../../analysis/louvain/louvain';
import type { Adjacency } from '../../graph/adjacency';
import type { Grouping } from '../../graph/grouping';
import { mainRun, type Runs } from '../../graph/renumber';
import { chanceModularity } from '../../groups/modularity';
import { shareBetween } from '../blend';
import type { Run } from '../run';
import { startsOfGroups } from './levels';

/** How far modularity lies from chance's towards 1. */
const EXCESS = [0.04, 0.2] as const;

export interface Communities extends Grouping {
  /** 0 if a random graph would have as good ones, rising to 1. */
  strength: number;
}

/** Only the largest component is judged, since each other one is a perfect community by itself. */
function strengthOf({ adjacency, starts }: Runs, communities: Grouping): number {
  const [first, end] = mainRun(starts);
  const total = adjacency.offsets[end] - adjacency.offsets[first];
  const chance = chanceModularity(total / (end - first));
  if (!(chance < 1)) return 0;
  const [main, groupStarts] = [starts.indexOf(first), startsOfGroups(starts, communities.parents)];
  const { offsets } = communities.adjacency;
  let modularity = 1;
  for (let group = groupStarts[main]; group < groupStarts[main + 1]; group++) {
    modularity -= (communities.masses[group] / total) ** 2;
    for (let at = offsets[group]; at < offsets[group + 1]; at++) modularity -= communities.weights[at] / total;
  }
  return shareBetween(EXCESS, Math.max(0, (modularity - chance) / (1 - chance)));
}

export function testedCommunities(graph: Runs, run: Run): Communities {
  return run.timed('Finding communities', () => {
    const communities = communityGraph(graph.adjacency, COMMUNITY_SEED, (level, totalMass) =>
      run.compute.networks.grouper(level, { totalMass }),
    );
    return { ...communities, strength: strengthOf(graph, communities) };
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
