// The start of a layout that favours neighbourhoods. There a long edge lets go, so nodes never find their group from
// afar: the groups are laid out first, and their members start inside them.
import type { Positions } from '../../graph/graph';
import { scaled } from '../balance';
import { blend, shareBetween } from '../blend';
import { testedCommunities, weakenedBetween } from '../groups/communities';
import { centresOf, groupLevels, membersOf, systemOf, type GroupLevel } from '../groups/levels';
import { groupedIterations } from '../iterations';
import { degreeSpread, mainTreeLikeness } from '../locality';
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
/** From the first, groups matter more to the start than distances do, and from the second it has all its levels. */
export const GROUPED_LOCALITY = [0.15, 0.6] as const;
/** A tree stops here too: the forces only fan out its twigs, and coarser levels would draw its branches into one heap. */
const SHALLOW_SHRINKING = 10;
/** Groups pull this much harder than their nodes do, which sorts them into larger groups. */
const EXAGGERATION = 3;
/**
 * Where degrees are all alike, as in a mesh or among nearest neighbours, the graph is likely to be geometric. Louvain
 * cuts that into tiles, which are no groups; and the groups that such a graph does have part without help.
 */
const DEGREE_SPREAD = [1.25, 2] as const;
/** What is left of the pull between communities. */
const PULL_BETWEEN = 0.3;
/** For each member of a group; see `systemOf`. */
const LEAST_PULL = 0.3;
/** The warp shears what it bends, so it fades out as levels grow, and the finer ones come out round. */
const STRAIGHTENED_GROUPS = [16_000, 6000] as const;
/** A start's root-mean-square radius, over the root of its number of nodes: for a network, and for a tree. */
const RADIUS = [0.55, 3] as const;

function withRadius(positions: Positions, starts: Uint32Array, radius: number): Positions {
  for (let component = 0; component + 1 < starts.length; component++) {
    const points = positions.subarray(2 * starts[component], 2 * starts[component + 1]);
    let squares = 0;
    for (let at = 0; at < points.length; at++) squares += points[at] * points[at];
    scaled(points, (radius * points.length) / 2 / Math.sqrt(squares || 1));
  }
  return positions;
}

function placeTree(graph: Runs, levels: GroupLevel[], radius: number): Positions {
  const nodes = withRadius(equalAngle(graph), graph.starts, radius);
  return levels.reduce((points, level, depth) => centresOf(level, points, levels[depth - 1]?.masses), nodes);
}

function placeNetwork(coarsest: Runs, radius: number, run: Run): Positions {
  const options = { pivots: COARSEST_NODES, trueAspect: true };
  const positions = pivotMds(coarsest, run.compute.pivots, options, run.random, () => {});
  return withRadius(positions, coarsest.starts, radius);
}

/** The graph with weaker edges between its communities, so that each starts in one piece. The finest level has no such help. */
function sortedByCommunity(graph: Runs, { locality }: Forces, run: Run): Runs {
  const trust = locality * shareBetween(DEGREE_SPREAD, degreeSpread(graph.adjacency));
  if (!trust) return graph;
  const { parents, strength } = testedCommunities(graph, run.between(0, 0));
  const factor = PULL_BETWEEN ** (strength * trust);
  return factor < 1 ? { ...graph, weights: weakenedBetween(graph.adjacency, graph.weights, parents, factor) } : graph;
}

/** With little locality there are few levels, as in the start for distances, so that one start leads into the other. */
function coarsestSize({ adjacency: { nodeCount } }: Runs, { locality }: Forces, tree: number): number {
  const shallow = Math.max(COARSEST_NODES, nodeCount / SHALLOW_SHRINKING);
  return blend([COARSEST_NODES, shallow], Math.max(tree, 1 - shareBetween(GROUPED_LOCALITY, locality)));
}

export async function groupedStart(graph: Runs, forces: Forces, outline: Outline, run: Run): Promise<Positions> {
  const tree = mainTreeLikeness(graph);
  const sorted = tree < 1 ? sortedByCommunity(graph, forces, run) : graph;
  const levels = groupLevels(sorted, coarsestSize(graph, forces, tree), run.between(0, 0));
  const coarsest = levels.at(-1) ?? graph;
  const radius = blend(RADIUS, tree);
  let positions = run
    .between(0, 0)
    .timed('Placing', () => (tree > 0.5 ? placeTree(graph, levels, radius) : placeNetwork(coarsest, radius, run)));
  jitter(positions, 0.1, run.random);
  packComponents(positions, coarsest.starts);

  const exaggeration = EXAGGERATION ** (forces.locality * (1 - tree));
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
    const straightening = (1 - tree) * shareBetween(STRAIGHTENED_GROUPS, level.masses.length);
    outline.tidy(centres, after, straightening, { starts: level.starts, groupOf });
    positions = after.timed(PHASE, () => {
      const members = membersOf(level, centres, depth === 0 ? Math.sqrt(exaggeration) : 1, run.random);
      packComponents(members, (levels[depth - 1] ?? graph).starts);
      return members;
    });
  }
  return positions;
}
