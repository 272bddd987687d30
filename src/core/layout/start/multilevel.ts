import type { Adjacency } from '../../graph/adjacency';
import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';
import { shapingIterations } from '../iterations';
import type { Forces } from '../options';
import { gatherPoints, type Runs } from '../../graph/renumber';
import type { Run } from '../run';
import { shapingStage } from '../stages';
import { coarsen, type MatchedLevel } from './coarsen';
import { pivotStart } from './pivot-start';
import { sizeStart } from './start-size';

const PHASE = 'Coarse levels';
/** PivotMDS places this many nodes without the folds that forces leave in a much smaller graph. */
const COARSEST_NODES = 600;
/** Groups grow long and thin as they merge, and those of more nodes than this fold the picture. */
const MOST_SHRINKING = 64;
const SHARE_OF_ITERATIONS = 0.45;

function meanDegree({ adjacency }: Runs): number {
  return adjacency.neighbours.length / adjacency.nodeCount;
}

/**
 * The graph and ever coarser ones. A small world keeps its edges as it shrinks, and its coarse graphs say little of its
 * distances, so coarsening stops once the degree has risen past the graph's own and any flat mesh's.
 */
function levelsOf(graph: Runs, run: Run): MatchedLevel[] {
  const levels: MatchedLevel[] = [graph];
  const mostDegree = Math.max(8, 1.25 * meanDegree(graph));
  // Each component keeps one node, however coarse.
  const least = Math.max(COARSEST_NODES, graph.adjacency.nodeCount / MOST_SHRINKING) + 1.25 * (graph.starts.length - 1);
  for (let level = levels[0]; level.adjacency.nodeCount > least && meanDegree(level) <= mostDegree;) {
    levels.push((level = run.timed('Coarsening', () => coarsen(level))));
  }
  return levels;
}

/** Moves each node halfway to the mean of its neighbours, which parts those that came from one coarse node. */
function smoothed({ nodeCount, offsets, neighbours }: Adjacency, positions: Positions): Positions {
  const result = new Float32Array(positions.length);
  for (let node = 0; node < nodeCount; node++) {
    const degree = offsets[node + 1] - offsets[node];
    let x = 0;
    let y = 0;
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      x += positions[2 * neighbours[at]];
      y += positions[2 * neighbours[at] + 1];
    }
    result[2 * node] = degree ? (positions[2 * node] + x / degree) / 2 : positions[2 * node];
    result[2 * node + 1] = degree ? (positions[2 * node + 1] + y / degree) / 2 : positions[2 * node + 1];
  }
  return result;
}

/** Shakes the nodes that came from each coarse node over a disc that grows with their number. */
function scatter(points: Positions, parents: Uint32Array, random: Random): Positions {
  const children = new Uint32Array(parents.length);
  for (let node = 0; node < parents.length; node++) children[parents[node]]++;
  for (let node = 0; node < parents.length;) {
    const x = 2 * random() - 1;
    const y = 2 * random() - 1;
    if (x * x + y * y > 1) continue;
    const radius = 0.15 * Math.sqrt(children[parents[node]]);
    points[2 * node] += radius * x;
    points[2 * node + 1] += radius * y;
    node++;
  }
  return points;
}

/** Lays out a much coarser graph, and then each finer one from the one before, up to but not including the graph. */
export async function multilevelStart(graph: Runs, model: Forces, run: Run): Promise<Positions> {
  const levels = levelsOf(graph, run);
  const share = (level?: MatchedLevel): number =>
    level ? level.adjacency.nodeCount / levels[1].adjacency.nodeCount : 0;
  let positions = pivotStart(levels[levels.length - 1], model, run.between(0, 0));
  for (let depth = levels.length - 1; depth > 0; depth--) {
    const { adjacency, parents } = levels[depth];
    const finer = levels[depth - 1];
    const toFinest = (coarse: Positions): Positions =>
      levels.slice(1, depth + 1).reduceRight((points, level) => gatherPoints(points, level.parents!), coarse);
    const stage = shapingStage(model, Math.round(SHARE_OF_ITERATIONS * shapingIterations(adjacency.nodeCount)));
    const stretch = run.between(share(levels[depth + 1]), share(levels[depth]));
    const coarse = await stretch.coarse(toFinest).solve(PHASE, { adjacency, positions }, stage);
    positions = stretch.between(1, 1).timed(PHASE, () => {
      const points = scatter(smoothed(finer.adjacency, gatherPoints(coarse, parents!)), parents!, run.random);
      return sizeStart(finer, points, model, run.random);
    });
  }
  return positions;
}
