import type { Positions } from '../../graph/graph';
import { groupInRounds, type Grouping, type WeightedGraph } from '../../graph/grouping';
import type { Random } from '../../random';
import type { System } from '../backend';
import type { Runs } from '../../graph/renumber';
import type { Run } from '../run';

/** A group is meant to hold about this many nodes of the level below. */
const GROUP_SIZE = 4;
/** Of label propagation (Raghavan, Albert and Kumara, 2007). More gave no better layouts. */
const ROUNDS = 3;
/** A level that keeps more of its nodes than this is not worth laying out. */
const LEAST_SHRINKING = 0.9;
/** How widely a group's members start: a disc of this radius for one node, and as dense for more. */
const MEMBER_RADIUS = 0.3;

/**
 * The groups of a finer graph. Its positions are in a unit of its own, in which a group of mean mass takes the room
 * that one node takes in the model's unit.
 */
export interface GroupLevel extends Grouping, Pick<Runs, 'starts'> {
  /** The number of original nodes in a group. */
  meanMass: number;
}

export function startsOfGroups(starts: Uint32Array, parents: Uint32Array): Uint32Array {
  const coarse = new Uint32Array(starts.length);
  for (let component = 1; component < starts.length; component++) {
    let end = 0;
    for (let node = starts[component - 1]; node < starts[component]; node++) end = Math.max(end, parents[node] + 1);
    coarse[component] = end;
  }
  return coarse;
}

/** The groups of the graph, the groups of those, and so on down to `fewest` nodes beside one for each component. */
export function groupLevels(graph: WeightedGraph & Runs, fewest: number, run: Run): GroupLevel[] {
  const levels: GroupLevel[] = [];
  const total = graph.adjacency.nodeCount;
  const beyondComponents = ({ adjacency }: WeightedGraph): number => adjacency.nodeCount - (graph.starts.length - 1);
  for (let finer = graph; beyondComponents(finer) > fewest; finer = levels[levels.length - 1]) {
    const slack = (GROUP_SIZE * total) / finer.adjacency.nodeCount;
    const groups = run.timed('Coarsening', () =>
      groupInRounds(run.compute.networks.grouper(finer, { slack }), ROUNDS, 0, run.random),
    );
    if (beyondComponents(groups) > LEAST_SHRINKING * beyondComponents(finer)) break;
    const starts = startsOfGroups(finer.starts, groups.parents);
    levels.push({ ...groups, starts, meanMass: total / groups.adjacency.nodeCount });
  }
  return levels;
}

/**
 * A group pushes as its members do together, and is pulled as they are on average. One whose edges weigh less than
 * `leastPull` for each member has them strengthened to that, or it would drift far from all the others. The
 * level's weights are changed into the system's.
 */
export function systemOf(level: GroupLevel, positions: Positions, leastPull: number): System {
  const { adjacency, weights, masses, meanMass } = level;
  const { nodeCount, offsets, neighbours } = adjacency;
  const [boosts, charges] = [new Float32Array(nodeCount), new Float32Array(nodeCount)];
  for (let node = 0; node < nodeCount; node++) {
    let total = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) total += weights[at];
    boosts[node] = Math.max(1, (leastPull * masses[node]) / total);
    charges[node] = masses[node] / meanMass;
  }
  for (let node = 0; node < nodeCount; node++) {
    const [boost, share] = [boosts[node], 1 / masses[node]];
    for (let at = offsets[node], end = offsets[node + 1]; at < end; at++) {
      const other = boosts[neighbours[at]];
      weights[at] *= share * (other > boost ? other : boost);
    }
  }
  return { adjacency, positions, weights, charges };
}

/** Places each group at the centre of its members, whose masses are 1 unless given. */
export function centresOf({ parents, masses }: GroupLevel, members: Positions, memberMasses?: Uint32Array): Positions {
  const centres = new Float32Array(2 * masses.length);
  const scale = Math.sqrt(masses.length / parents.length);
  for (let node = 0; node < parents.length; node++) {
    const group = parents[node];
    const share = (scale * (memberMasses ? memberMasses[node] : 1)) / masses[group];
    centres[2 * group] += share * members[2 * node];
    centres[2 * group + 1] += share * members[2 * node + 1];
  }
  return centres;
}

/** Scatters the members of each group around it, once the groups have been moved apart by `widening`. */
export function membersOf(level: GroupLevel, centres: Positions, widening: number, random: Random): Positions {
  const { parents, masses, meanMass } = level;
  const members = new Float32Array(2 * parents.length);
  const growth = Math.sqrt(parents.length / masses.length);
  const [scale, spread] = [growth * widening, (MEMBER_RADIUS * growth) / Math.sqrt(meanMass)];
  for (let node = 0; node < parents.length;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    if (x * x + y * y > 1) continue;
    const group = parents[node];
    const radius = spread * Math.sqrt(masses[group]);
    members[2 * node] = scale * centres[2 * group] + radius * x;
    members[2 * node + 1] = scale * centres[2 * group + 1] + radius * y;
    node++;
  }
  return members;
}
