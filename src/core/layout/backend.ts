import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { Box } from './box';
import type { Grid } from './grid';

/** What is simulated, in the model's unit. It has at least one node. */
export interface System {
  adjacency: Adjacency;
  positions: Positions;
  /** Multiplies the attraction on each entry of the adjacency. */
  weights?: Float32Array;
  /** Multiplies each node's move: 0 pins it. */
  mobility?: Float32Array;
  /** Multiplies the push that each node gives. */
  charges?: Float32Array;
}

/**
 * How forces become a move. Forces are the model's divided by α, so `repulsion` is 1 / α:
 *   force = capped(pull, pullLimit) + repulsion · (near push + far push)
 *   move = mobility · capped(velocity + step · min(1, stiffnessLimit / stiffness) · force, moveLimit)
 *   velocity = inertia · move
 */
export interface Motion {
  repulsion: number;
  step: number;
  stiffnessLimit: number;
  pullLimit: number;
  moveLimit: number;
  inertia: number;
}

/** The steps of one iteration. The solver calls them; a backend carries them out. Below, K = (1 + |d|²)^−γ. */
export interface Simulation {
  readonly nodeCount: number;
  /** Around the current positions; not finite if any of them is not. */
  readonly box: Box;
  /**
   * Sets the pull on each node i, Σ c·(xⱼ − xᵢ) at position plus velocity, and its stiffness, Σ c, where
   * c = weight · (deg(j) / (deg(i) + deg(j)) + β / (1 + |d|²)).
   */
  attract(beta: number): void;
  /** Puts the charges on a grid. */
  spread(grid: Grid): void;
  /** Convolves the grid with the kernel, by FFT. */
  convolve(grid: Grid, gamma: number): void;
  /** Sets the far push on each node from the grid. It lasts until the next call. */
  interpolate(grid: Grid): void;
  /**
   * Sets the near push on each node, for this iteration: Σ charge·d·(K − T) over nodes within `reach`, where T is K's
   * tangent in |d|² at `reach`. With an infinite reach that is the whole repulsion.
   */
  sumNearPairs(reach: number, gamma: number): void;
  /** Sets the near push to the whole repulsion, by Barnes and Hut's tree. On the CPU only. */
  sumByTree?(gamma: number): void;
  /** Sets the near push by random vertex sampling. On the CPU only. */
  sumBySampling?(gamma: number, seed: number): void;
  integrate(motion: Motion): void | Promise<void>;
  /** Where the positions are kept on a device: brings back those of some nodes, or of all, until they next move. */
  fetch?(nodes?: Uint32Array): Promise<void>;
  /** A copy of the current positions of some nodes, or of all. Once they have moved, `fetch` them first. */
  positions(nodes?: Uint32Array): Positions;
  dispose(): void;
}

/** Thrown by a simulation whose device has lost the positions. The backend's next simulation will do without it. */
export class SimulationLost extends Error {
  override name = 'SimulationLost';
}

/** One simulation lives at a time. */
export interface Backend {
  simulate(system: System): Simulation | Promise<Simulation>;
}
