// The repulsion of `auto`: near pairs exactly, and the smooth remainder on a grid (Hockney and Eastwood's P³M).
import { longerSide, type Box } from '../box';
import { crowdingOf, crowdSample, type Crowding } from '../crowding';
import { linearGrid, nearReach, roundedUp } from '../grid';
import type { RepulsionMethod } from './method';
import { T } from '../tune';

/** Up to here, all pairs cost less than a grid. */
const ALL_PAIRS_NODES = 200;
const ITERATIONS_PER_PLAN = 12;
/** Costs, in pairs. A node meets every node in a patch of about 3 × 2 reaches. */
const GRID_POINT_COST = 16;
const PATCH = 6;
const SORT_COST = 40;
const MOST_GRID_POINTS = 2 ** 24;
const MOST_CELLS_A_SIDE = 2 ** 14;

interface Plan {
  cell: number;
  /** Whether the grid is fine enough to work without near pairs. */
  alone: boolean;
  /** For how many iterations the far push is kept. */
  period: number;
}

/** The far push changes slowly where the cells are large beside a move. */
function periodFor(cell: number): number {
  return cell >= T('p4', 3) ? 4 : cell >= T('p3', 1.5) ? 3 : cell >= T('p2', 1) ? 2 : 1;
}

function smallestCell(box: Box): number {
  const area = (box.right - box.left) * (box.top - box.bottom);
  return Math.max(0.125, Math.sqrt(area / MOST_GRID_POINTS), longerSide(box) / MOST_CELLS_A_SIDE);
}

function cheapestPlan(box: Box, nodeCount: number, crowding: Crowding, gamma: number, blur: number): Plan {
  let best = { cost: Infinity, cell: 0, alone: false, period: 1 };
  const largest = Math.max(1, longerSide(box));
  for (let cell = roundedUp(smallestCell(box), 4); cell <= largest; cell = roundedUp(cell * 1.1, 4)) {
    const alone = cell <= blur;
    const period = periodFor(cell);
    const { width, height } = linearGrid(box, cell, alone, gamma);
    const near = alone ? 0 : nodeCount * (SORT_COST + PATCH * crowding(nearReach(cell, gamma)));
    const cost = near + (GRID_POINT_COST * width * height) / period;
    if (cost < best.cost) best = { cost, cell, alone, period };
  }
  return best;
}

/** `blur` is the largest cell that may work without near pairs. */
export function splitForce(blur: number): RepulsionMethod {
  return (simulation, random) => {
    const { nodeCount } = simulation;
    if (nodeCount <= ALL_PAIRS_NODES) return ({ gamma }) => simulation.sumNearPairs(Infinity, gamma);
    const sample = crowdSample(nodeCount, random);
    let plan: Plan;
    let plannedSide = 0;
    let age = 0;
    return ({ gamma }) => {
      const { box } = simulation;
      if (age % ITERATIONS_PER_PLAN === 0 || longerSide(box) > 1.25 * plannedSide) {
        plan = cheapestPlan(box, nodeCount, crowdingOf(simulation.positions(sample), nodeCount), gamma, blur);
        plannedSide = longerSide(box);
        age = 0;
        if (T('log', 0) > 1) console.error(nodeCount, plannedSide.toFixed(0), plan);
      }
      if (age++ % plan.period === 0) {
        const grid = linearGrid(box, plan.cell, plan.alone, gamma);
        simulation.spread(grid);
        simulation.convolve(grid, gamma);
        simulation.interpolate(grid);
      }
      if (!plan.alone) simulation.sumNearPairs(nearReach(plan.cell, gamma), gamma);
    };
  };
}
