// The repulsion of `auto`: near pairs exactly, and the smooth remainder on a grid (Hockney and Eastwood's P³M).
import { longerSide, type Box } from '../box';
import type { Crowding } from '../crowding';
import { linearGrid, nearReach, roundedUp } from '../grid';
import type { RepulsionMethod } from './method';

/** Up to here, all pairs cost less than a grid. */
const ALL_PAIRS_NODES = 200;
/** Costs, in pairs. A node meets every node in a patch of about 3 × 2 reaches. */
const GRID_POINT_COST = 24;
const PATCH = 6;
const SORT_COST = 40;
const MOST_GRID_POINTS = 2 ** 24;
const MOST_CELLS_A_SIDE = 2 ** 14;

interface GridPlan {
  cell: number;
  /** Whether the grid is fine enough to work without near pairs. */
  alone: boolean;
  /** For how many iterations the far push is kept. */
  period: number;
}

/** The far push changes slowly where the cells are large beside a move. */
function periodFor(cell: number): number {
  return Math.min(4, Math.floor(1 + 1.5 * cell));
}

function smallestCell(box: Box): number {
  const area = (box.right - box.left) * (box.top - box.bottom);
  return Math.max(0.125, Math.sqrt(area / MOST_GRID_POINTS), longerSide(box) / MOST_CELLS_A_SIDE);
}

function cheapestPlan(
  box: Box,
  nodeCount: number,
  crowding: Crowding,
  gamma: number,
  blur: number,
  pointCost: number,
): GridPlan {
  let best = { cost: Infinity, cell: 0, alone: false, period: 1 };
  const largest = Math.max(1, longerSide(box));
  for (let cell = roundedUp(smallestCell(box), 4); cell <= largest; cell = roundedUp(cell * 1.1, 4)) {
    const alone = cell <= blur;
    const period = periodFor(cell);
    const { width, height } = linearGrid(box, cell, alone, gamma);
    const near = alone ? 0 : nodeCount * (SORT_COST + PATCH * crowding(nearReach(cell, gamma)));
    const cost = near + (pointCost * width * height) / period;
    if (cost < best.cost) best = { cost, cell, alone, period };
  }
  return best;
}

/** `blur` is the largest cell that may work without near pairs. `thrift` counts a grid as that many times as dear. */
export function splitForce(blur: number, thrift = 1): RepulsionMethod {
  return (simulation) => {
    const { nodeCount } = simulation;
    if (nodeCount <= ALL_PAIRS_NODES) return ({ gamma }) => simulation.sumNearPairs(Infinity, gamma);
    let plan: GridPlan;
    let plannedFor: Crowding;
    let age = 0;
    return ({ gamma, survey: { crowding } }) => {
      if (crowding !== plannedFor) {
        plan = cheapestPlan(simulation.box, nodeCount, crowding, gamma, blur, thrift * GRID_POINT_COST);
        plannedFor = crowding;
        age = 0;
      }
      if (age++ % plan.period === 0) {
        const grid = linearGrid(simulation.box, plan.cell, plan.alone, gamma);
        simulation.spread(grid);
        simulation.convolve(grid, gamma);
        simulation.interpolate(grid);
      }
      if (!plan.alone) simulation.sumNearPairs(nearReach(plan.cell, gamma), gamma);
    };
  };
}
