import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';
import { balancedScale, scaled } from '../balance';
import { crowdingOf, crowdSample } from '../crowding';
import type { Forces } from '../options';
import { packComponents } from '../pack';
import { gatherPoints, type Runs } from '../../graph/renumber';
import { setUpright } from '../upright';

/** For each shape: the dimension from which a start counts as one, and its size beside the balanced one. */
const LINE = { dimension: 1.15, size: 1.35 };
const SHEET = { dimension: 1.6, size: 0.7 };

/** How the number of nodes in a square grows with its side, a few edges across: 1 along a line, and 2 in a sheet. */
function dimensionOf(positions: Positions, scale: number, random: Random): number {
  const nodeCount = positions.length / 2;
  const crowding = crowdingOf(gatherPoints(positions, crowdSample(nodeCount, random)), nodeCount);
  return Math.log2(crowding(32 / scale) / crowding(8 / scale)) / 2 || 1;
}

/**
 * Brings a start to about the size where the forces balance, since a large graph would take thousands of iterations to
 * swell to it. A sheet starts a little smaller, and the pressure evens it out; a line would buckle, and starts taut.
 */
export function sizeStart(graph: Runs, positions: Positions, model: Forces, random: Random): Positions {
  // Given weights have a median of 1, and hardly change the size. Those by degree may all be far below it.
  const springs = model.locality ? graph : { adjacency: graph.adjacency };
  const balanced = balancedScale(springs, positions, model, random) ?? 1;
  const beyondLine = (dimensionOf(positions, balanced, random) - LINE.dimension) / (SHEET.dimension - LINE.dimension);
  scaled(positions, balanced * (LINE.size + (SHEET.size - LINE.size) * Math.min(1, Math.max(0, beyondLine))));
  setUpright(positions, graph.starts);
  packComponents(positions, graph.starts);
  return positions;
}
