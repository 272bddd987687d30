// The Louvain method (Blondel et al., "Fast unfolding of communities in large networks", 2008) on typed arrays:
// graphology's needs an object for each node and edge.
import { degreeOf, type Adjacency } from '../../graph/adjacency';
import { groupInRounds, type Grouper, type Grouping, type WeightedGraph } from '../../graph/grouping';
import { breadthFirst } from '../../graph/renumber';
import type { Monitor } from '../../monitor';
import { seededRandom } from '../../random';
import type { Links } from '../links';
import { numberedBySize, type Partition } from '../partition';
import { PlainGrouper } from './plain-grouper';

/** The default layout gathers the same communities that the colours show, so they have one seed. */
export const COMMUNITY_SEED = 1;
const MOST_ROUNDS = 12;
/** A round in which no more than this share of the nodes move is the last: the next level makes up for it at a lower cost. */
const LEAST_MOVES = 0.05;
/** The number of batches after which progress shows one half. How many there will be is not known beforehand. */
const HALFWAY_BATCHES = 60;

/** Masses are whole numbers of 32 bits, so weights are scaled to add up to this. */
const TOTAL_WEIGHT = 2 ** 31;
/** A weight must be above 0, also in single precision. */
const LEAST_WEIGHT = 1e-30;

/** A node's mass is the sum of the original degrees in it. */
export type ModularityGrouper = (graph: WeightedGraph & Pick<Grouping, 'masses'>, totalMass: number) => Grouper;

/** Communities of a simple undirected graph. Community 0 is the largest. A higher resolution makes them smaller. */
export function communitiesOf(given: Links, seed: number, monitor: Monitor, resolution = 1): Partition {
  const { adjacency, weights, order } = breadthFirst(given, given.values && scaled(given.values));
  let batches = 0;
  const grouperFor: ModularityGrouper = (graph, totalMass) => {
    const grouper = new PlainGrouper(graph, totalMass / resolution);
    return {
      move(batch) {
        monitor.progress('Finding communities', 1 - 0.5 ** (batches++ / HALFWAY_BATCHES));
        return grouper.move(batch);
      },
      finish: () => grouper.finish(),
    };
  };
  const { parents, masses } = communityGraph(adjacency, seed, grouperFor, weights);
  const labels = new Uint32Array(order.length);
  for (let node = 0; node < order.length; node++) labels[order[node]] = parents[node];
  return numberedBySize(labels, masses.length);
}

function scaled(values: Float64Array): Float32Array {
  const total = values.reduce((sum, value) => sum + value, 0) || 1;
  const weights = new Float32Array(values.length);
  for (let at = 0; at < values.length; at++) weights[at] = Math.max(LEAST_WEIGHT, TOTAL_WEIGHT * (values[at] / total));
  return weights;
}

/** The communities of a graph that is numbered breadth first, with the number of edges between each two. */
export function communityGraph(
  adjacency: Adjacency,
  seed: number,
  grouperFor: ModularityGrouper,
  weights?: Float32Array,
): Grouping {
  const random = seededRandom(seed);
  const totalMass = weights ? TOTAL_WEIGHT : adjacency.neighbours.length || 1;
  const steps: Uint32Array[] = [];
  for (let graph = { adjacency, weights, masses: massesOf(adjacency, weights) }; ;) {
    const { nodeCount } = graph.adjacency;
    const grouper = grouperFor(graph, totalMass);
    const level = groupInRounds(grouper, MOST_ROUNDS, LEAST_MOVES * nodeCount, random);
    steps.push(level.parents);
    if (level.masses.length === nodeCount)
      return { ...level, parents: steps.reduceRight((above, own) => relabelled(own, above)) };
    graph = level;
  }
}

function massesOf(adjacency: Adjacency, weights?: Float32Array): Uint32Array {
  const { nodeCount, offsets } = adjacency;
  const masses = new Uint32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    let mass = weights ? 0 : degreeOf(adjacency, node);
    if (weights) for (let at = offsets[node]; at < offsets[node + 1]; at++) mass += weights[at];
    masses[node] = Math.round(mass);
  }
  return masses;
}

function relabelled(labels: Uint32Array, renaming: Uint32Array): Uint32Array {
  for (let at = 0; at < labels.length; at++) labels[at] = renaming[labels[at]];
  return labels;
}
