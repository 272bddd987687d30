// The start of a layout that favours neighbourhoods. There a long edge lets go, so nodes never find their group from
// afar: the groups are laid out first, and their members start inside them.
import type { Positions } from '../../graph/graph';
import { scaled } from '../balance';
import { blend } from '../blend';
import { testedCommunities, weakenedBetween } from '../groups/communities';
import { centresOf, groupLevels, membersOf, systemOf, type GroupLevel } from '../groups/levels';
import { groupedIterations } from '../iterations';
import { mainTreeLikeness } from '../locality';
import type { WeightedGraph } from '../network-kernels';
import type { Forces } from '../options';
import { packComponents } from '../pack';
import { gatherPoints, type Runs } from '../../graph/renumber';
import type { Run } from '../run';
import { jitter } from '../separate';
import { shapingStage } from '../stages';
import type { Outline } from '../straighten/outline';
import { equalAngle } from './equal-angle';
import { pivotMds } from './pivot-mds';

const PHASE = 'Coarse levels';
/** With every node a pivot, PivotMDS singles none out. */
const COARSEST_NODES = 200;
/** On a tree the forces only fan out the twigs. Coarser levels would draw the branches together into one heap. */
const TREE_SHRINKING = 10;
/** Groups pull this much harder than their nodes do, which sorts them into larger groups. */
const EXAGGERATION = 3;
const PULL_BETWEEN = 0.35;
const LEAST_PULL = 0.1;
/** The warp shears what it bends, so it is used on a level this small, and the finer ones come out round. */
const MOST_STRAIGHTENED_NODES = 3000;
/** A start's root-mean-square radius, over the root of its number of nodes: for a network, and for a tree. */
const RADIUS = [0.55, 3] as const;

type Graph = WeightedGraph & Runs;

function withRadius(positions: Positions, starts: Uint32Array, radius: number): Positions {
  for (let component = 0; component + 1 < starts.length; component++) {
    const points = positions.subarray(2 * starts[component], 2 * starts[component + 1]);
    let squares = 0;
    for (let at = 0; at < points.length; at++) squares += points[at] * points[at];
    scaled(points, (radius * points.length) / 2 / Math.sqrt(squares || 1));
  }
  return positions;
}

function placeTree(graph: Graph, levels: GroupLevel[], radius: number): Positions {
  const nodes = withRadius(equalAngle(graph), graph.starts, radius);
  return levels.reduce((points, level, depth) => centresOf(level, points, levels[depth - 1]?.masses), nodes);
}

function placeNetwork(coarsest: Runs, radius: number, run: Run): Positions {
  const options = { pivots: COARSEST_NODES, trueAspect: true };
  const positions = pivotMds(coarsest, run.compute.pivots, options, run.random, () => {});
  return withRadius(positions, coarsest.starts, radius);
}

/** The graph with weaker edges between its communities, so that each starts in one piece. The finest level has no such help. */
function sortedByCommunity(graph: Graph, { locality }: Forces, run: Run): Graph {
  const { labels, strength } = testedCommunities(graph, run.between(0, 0));
  const factor = PULL_BETWEEN ** (strength * locality);
  return factor < 1 ? { ...graph, weights: weakenedBetween(graph.adjacency, graph.weights, labels, factor) } : graph;
}

export async function groupedStart(graph: Graph, forces: Forces, outline: Outline, run: Run): Promise<Positions> {
  const tree = mainTreeLikeness(graph);
  const fewest = blend([COARSEST_NODES, Math.max(COARSEST_NODES, graph.adjacency.nodeCount / TREE_SHRINKING)], tree);
  const levels = groupLevels(tree < 1 ? sortedByCommunity(graph, forces, run) : graph, fewest, run.between(0, 0));
  const coarsest = levels.at(-1) ?? graph;
  const radius = blend(RADIUS, tree);
  let positions = run
    .between(0, 0)
    .timed('Placing', () => (tree > 0.5 ? placeTree(graph, levels, radius) : placeNetwork(coarsest, radius, run)));
  jitter(positions, 0.1, run.random);
  packComponents(positions, coarsest.starts);

  const exaggeration = EXAGGERATION ** (forces.locality * (1 - tree));
  const straightened = levels.find(({ masses }) => masses.length <= MOST_STRAIGHTENED_NODES);
  const share = (level?: GroupLevel): number => (level ? level.masses.length / levels[0].masses.length : 0);
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const [level, upTo] = [levels[depth], levels.slice(0, depth + 1)];
    const { meanMass } = level;
    // In the level's unit, the spring is stronger beside the t-force.
    const model = { ...forces, alpha: forces.alpha * meanMass * exaggeration, beta: forces.beta / meanMass };
    const stretch = run.between(share(levels[depth + 1]), share(level));
    const centres = await stretch
      .coarse((points) => upTo.reduceRight((groups, { parents }) => gatherPoints(groups, parents), points))
      .solve(
        PHASE,
        systemOf(level, positions, LEAST_PULL * (1 - tree)),
        shapingStage(model, groupedIterations(level.masses.length)),
      );
    const after = stretch.between(1, 1);
    const groupOf = (node: number): number => upTo.reduce((member, { parents }) => parents[member], node);
    outline.tidy(centres, after, level === straightened ? 1 - tree : 0, { starts: level.starts, groupOf });
    positions = after.timed(PHASE, () => {
      const members = membersOf(level, centres, depth === 0 ? Math.sqrt(exaggeration) : 1, run.random);
      packComponents(members, (levels[depth - 1] ?? graph).starts);
      return members;
    });
  }
  return positions;
}
