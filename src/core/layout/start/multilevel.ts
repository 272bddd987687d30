import type { Adjacency } from '../../graph/adjacency';
import type { Positions } from '../../graph/graph';
import { balancedScale, scaled } from '../balance';
import type { ForceModel } from '../options';
import { packComponents } from '../pack';
import { gatherPoints, type Runs } from '../renumber';
import type { Run } from '../run';
import { jitter } from '../separate';
import { shapingStage } from '../stages';
import { T } from '../tune';
import { coarsen, type Level } from './coarsen';
import { pivotStart } from './pivot-start';

/** The graph and ever coarser ones, until the components have a few dozen nodes between them. */
function levelsOf(graph: Runs): Level[] {
  const levels: Level[] = [graph];
  const coarsest = Math.max(T('coarsest', 50), graph.adjacency.nodeCount / T('deepest', 1e9));
  for (let level = levels[0]; level.adjacency.nodeCount - (level.starts.length - 1) > coarsest;) {
    levels.push((level = coarsen(level)));
  }
  return levels;
}

/** Moves each node halfway to the mean of its neighbours, which parts those that came from one coarse node. */
function smoothed({ nodeCount, offsets, neighbours }: Adjacency, positions: Positions): Positions {
  const result = positions.slice();
  for (let node = 0; node < nodeCount; node++) {
    const degree = offsets[node + 1] - offsets[node];
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      result[2 * node] += (positions[2 * neighbours[at]] - positions[2 * node]) / (2 * degree);
      result[2 * node + 1] += (positions[2 * neighbours[at] + 1] - positions[2 * node + 1]) / (2 * degree);
    }
  }
  return result;
}

/** Lays out a much coarser graph, and then each finer one from the one before, up to but not including the graph. */
export async function multilevelStart(graph: Runs, model: ForceModel, run: Run): Promise<Positions> {
  const levels = run.timed('Coarsening', () => levelsOf(graph));
  let positions = pivotStart(levels[levels.length - 1], model, run.between(0, 0));
  const share = (level?: Level): number => (level?.adjacency.nodeCount ?? 0) / levels[1].adjacency.nodeCount;
  for (let depth = levels.length - 1; depth > 0; depth--) {
    const [level, finer] = [levels[depth], levels[depth - 1]];
    const toFinest = (coarse: Positions): Positions =>
      levels.slice(1, depth + 1).reduceRight((points, { parents }) => gatherPoints(points, parents!), coarse);
    const iterations = Math.round(Math.min(T('mlmax', 150), T('mlit', 50) * T('mlgrow', 1.2) ** (depth - 1)));
    const stretch = run.between(share(levels[depth + 1]), share(level)).through(toFinest);
    const coarse = await stretch.solve(
      'Coarse levels',
      { adjacency: level.adjacency, positions },
      shapingStage(model, iterations, 'm'),
    );
    positions = run.between(share(level), 1).timed('Coarse levels', () => {
      const points = smoothed(finer.adjacency, gatherPoints(coarse, level.parents!));
      jitter(points, T('mljit', 0.2), run.random);
      scaled(points, T('mlscale', 1) * (balancedScale(finer.adjacency, points, model, run.random) ?? 1));
      packComponents(points, finer.starts);
      return points;
    });
  }
  return positions;
}
