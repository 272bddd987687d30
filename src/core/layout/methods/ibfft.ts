// The paper's interpolation-based FFT (Zhong et al. 2023, section 3.4).
import { longerSide } from '../box';
import { lagrangeGrid, roundedUp } from '../grid';
import type { RepulsionMethod } from './method';

const FEWEST_INTERVALS = 100;
const MOST_INTERVALS = 1296;

/** About one interval for each unit of width, within the limits of the authors' program. */
function intervalsFor(width: number, nodeCount: number): number {
  const wanted = Math.max(width, FEWEST_INTERVALS, Math.sqrt((4 * nodeCount) / Math.log(nodeCount + 1)));
  return Math.min(wanted, Math.max(FEWEST_INTERVALS, Math.sqrt(16 * nodeCount)), MOST_INTERVALS);
}

/** One point to an interval for 90% of the run, then two for 5%, then three. */
function orderAt(fraction: number): number {
  return fraction < 0.9 ? 1 : fraction < 0.95 ? 2 : 3;
}

export const ibfft: RepulsionMethod =
  (simulation) =>
  ({ iteration, iterations, gamma }) => {
    const width = Math.max(longerSide(simulation.box), 1e-3);
    const interval = roundedUp(width / intervalsFor(width, simulation.nodeCount), 12);
    const grid = lagrangeGrid(simulation.box, interval, orderAt(iteration / iterations), gamma);
    simulation.spread(grid);
    simulation.convolve(grid, gamma);
    simulation.interpolate(grid);
  };
