// The Louvain method (Blondel et al., "Fast unfolding of communities in large networks", 2008) on typed arrays:
// graphology's needs an object for each node and edge.
import { indicesBelow } from '../../ascending-order';
import { degreeOf, type Adjacency } from '../../graph/adjacency';
import { breadthFirst, inverseOf } from '../../graph/renumber';
import type { Monitor } from '../../monitor';
import { seededRandom } from '../../random';
import { numberedBySize, type Partition } from '../partition';
import type { CommunityGraph } from './level';
import { merge, renumber } from './merge';
import { moveNodes } from './move-nodes';

type Progress = Pick<Monitor, 'progress'>;

/** The number of reports after which progress shows one half. The number of sweeps is not known beforehand. */
const HALFWAY_REPORTS = 100;

/** The default layout gathers the same communities that the colours show, so they have one seed. */
export const COMMUNITY_SEED = 1;

/** Communities of the simple undirected graph. Community 0 is the largest. */
export function communitiesOf(given: Adjacency, seed: number, monitor: Progress): Partition {
  const { adjacency, order } = breadthFirst(given);
  const partition = communitiesInOrder(adjacency, seed, monitor);
  return { ...partition, labels: inverseOf(order).map((rank) => partition.labels[rank]) };
}

/** The same, for a graph that is numbered breadth first already. */
export function communitiesInOrder(adjacency: Adjacency, seed: number, monitor: Progress): Partition {
  const random = seededRandom(seed);
  const totalVolume = adjacency.offsets[adjacency.nodeCount];
  const labels = indicesBelow(adjacency.nodeCount);
  let reports = 0;
  const report = (): void => monitor.progress('Finding communities', 1 - 0.5 ** (reports++ / HALFWAY_REPORTS));

  const { nodeCount, offsets, neighbours } = adjacency;
  const volumes = labels.map((node) => degreeOf(adjacency, node));
  let level: CommunityGraph = { nodeCount, offsets, neighbours, weights: undefined, volumes };
  while (level.neighbours.length > 0) {
    const communities = moveNodes(level, totalVolume, random, report);
    const count = renumber(communities);
    if (count === level.nodeCount) break;
    for (let node = 0; node < labels.length; node++) labels[node] = communities[labels[node]];
    level = merge(level, communities, count, report);
  }
  return numberedBySize(labels, level.nodeCount);
}
