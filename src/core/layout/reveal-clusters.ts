import { numberedBySize, type Partition } from '../analysis/partition';
import type { Positions } from '../graph/graph';
import { inverseOf } from '../graph/renumber';
import { completed, demandPositions, pinsOf } from './given-positions';
import { testedCommunities, weakenedBetween } from './groups/communities';
import { gatherIslands } from './groups/islands';
import { refiningIterations } from './iterations';
import { localityOf, mainTreeLikeness } from './locality';
import type { Forces } from './options';
import type { PassInput } from './pass';
import { changed, refine } from './refine';
import type { Run } from './run';

/** What is left of the pull between communities. More would draw them together again. */
const PULL_BETWEEN = 0.02;
/** From this locality on, a graph is a network and not a mesh, which Louvain would cut into arbitrary tiles. */
const NETWORK_LOCALITY = 0.3;
const NO_COMMUNITIES = 'The communities here are no stronger than in a random graph, so none were moved apart.';

function communitiesOfNetwork({ adjacency }: PassInput, run: Run): (Partition & { strength: number }) | undefined {
  const network = Math.min(1, localityOf(adjacency) / NETWORK_LOCALITY);
  if (network === 0) return undefined;
  const graph = run.compute.breadthFirst(adjacency);
  const { parents, masses, strength } = testedCommunities(graph, run);
  if (strength === 0) {
    if (network === 1 && mainTreeLikeness(graph) === 0) run.notice(NO_COMMUNITIES);
    return undefined;
  }
  const labels = inverseOf(graph.order).map((rank) => parents[rank]);
  return { ...numberedBySize(labels, masses.length), strength: network * strength };
}

/**
 * In a network, each community becomes an island. Elsewhere, as in the paper, weak and short repulsion lets clusters
 * contract, and shows the skeleton.
 */
export async function revealClusters(input: PassInput, parent: Forces, run: Run): Promise<Positions> {
  const communities = communitiesOfNetwork(input, run.between(0, 0));
  const strength = communities?.strength ?? 0;
  // The paper's way would only pile up what forces that favour neighbourhoods have drawn together already.
  const asInPaper = 1 - parent.locality;
  const forces = changed(parent, 3.5 ** asInPaper, 1, asInPaper);
  if (!communities) return refine(input, forces, run);

  const { adjacency } = input;
  const islands = run.between(0, 0).timed('Refining', () => {
    const positions = completed(adjacency, demandPositions(input, 'to refine'), run.random);
    gatherIslands(positions, communities, strength, pinsOf(input));
    return {
      positions,
      weights: weakenedBetween(adjacency, input.weights, communities.labels, PULL_BETWEEN ** strength),
    };
  });
  // The members of an island have only to settle.
  const iterations = Math.round((1 - 0.6 * strength) * refiningIterations(adjacency.nodeCount, strength));
  return refine({ ...input, ...islands }, forces, run, iterations);
}
