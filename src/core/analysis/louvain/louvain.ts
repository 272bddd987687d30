// The Louvain method (Blondel et al., "Fast unfolding of communities in large networks", 2008) on typed arrays:
// graphology's needs an object for each node and edge.
import { degreeOf, type Adjacency } from '../../graph/adjacency';
import { groupInRounds, type Grouper, type Grouping, type WeightedGraph } from '../../graph/grouping';
import { breadthFirst } from '../../graph/renumber';
import type { Monitor } from '../../monitor';
import { seededRandom } from '../../random';
import { numberedBySize, type Partition } from '../partition';
import { PlainGrouper } from './plain-grouper';

/** The default layout gathers the same communities that the colours show, so they have one seed. */
export const COMMUNITY_SEED = 1;
const MOST_ROUNDS = 12;
/** A round in which no more than this share of the nodes move is the last: the next level makes up for it at a lower cost. */
const LEAST_MOVES = 0.05;
/** The number of batches after which progress shows one half. How many there will be is not known beforehand. */
const HALFWAY_BATCHES = 60;

/** A node's mass is the sum of the original degrees in it. */
export type ModularityGrouper = (graph: WeightedGraph & Pick<Grouping, 'masses'>, totalMass: number) => Grouper;

/** Communities of the simple undirected graph. Community 0 is the largest. */
export function communitiesOf(given: Adjacency, seed: number, monitor: Monitor): Partition {
  const { adjacency, order } = breadthFirst(given);
  let batches = 0;
  const { parents, masses } = communityGraph(adjacency, seed, (graph, totalMass) => {
    const grouper = new PlainGrouper(graph, totalMass);
    return {
      move(batch) {
        monitor.progress('Finding communities', 1 - 0.5 ** (batches++ / HALFWAY_BATCHES));
        return grouper.move(batch);
      },
      finish: () => grouper.finish(),
    };
  });
  const labels = new Uint32Array(order.length);
  for (let node = 0; node < order.length; node++) labels[order[node]] = parents[node];
  return numberedBySize(labels, masses.length);
}

/** The communities of a graph that is numbered breadth first, with the number of edges between each two. */
export function communityGraph(adjacency: Adjacency, seed: number, grouperFor: ModularityGrouper): Grouping {
  const random = seededRandom(seed);
  const degrees: Uint32Array = new Uint32Array(adjacency.nodeCount);
  for (let node = 0; node < degrees.length; node++) degrees[node] = degreeOf(adjacency, node);
  const steps: Uint32Array[] = [];
  for (let graph = { adjacency, masses: degrees }; ;) {
    const { nodeCount } = graph.adjacency;
    const grouper = grouperFor(graph, adjacency.neighbours.length || 1);
    const level = groupInRounds(grouper, MOST_ROUNDS, LEAST_MOVES * nodeCount, random);
    steps.push(level.parents);
    if (level.masses.length === nodeCount)
      return { ...level, parents: steps.reduceRight((above, own) => relabelled(own, above)) };
    graph = level;
  }
}

function relabelled(labels: Uint32Array, renaming: Uint32Array): Uint32Array {
  for (let at = 0; at < labels.length; at++) labels[at] = renaming[labels[at]];
  return labels;
}
