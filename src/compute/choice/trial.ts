import { adjacencyOf } from '../../core/graph/adjacency';
import type { Backend, Motion, System } from '../../core/layout/backend';
import { linearGrid } from '../../core/layout/grid';
import { DEFAULT_MODEL } from '../../core/layout/options';
import { seededRandom } from '../../core/random';

const SIDE = 317;
/** The size of the trial. A smaller system gains too little from a GPU to be worth the asking. */
export const TRIAL_NODES = 100_000;
const SPACING = 2;
const CELL = 2;
/** A round has one iteration with the grid, and the rest with near pairs alone, as a sparse layout has. */
const ITERATIONS_PER_ROUND = 3;
const MOST_ROUNDS = 8;
const MOST_SECONDS = 0.4;
const MOTION: Motion = { repulsion: 10, step: 0.05, stiffnessLimit: 20, pullLimit: 2000, moveLimit: 1, inertia: 0.6 };

/** A shaken lattice. */
export function trialSystem(): System {
  const random = seededRandom(1);
  const sources = new Uint32Array(2 * TRIAL_NODES).map((_, edge) => edge >> 1);
  const targets = sources.map((node, edge) => Math.max(0, edge % 2 ? node - SIDE : node - Math.sign(node % SIDE)));
  const positions = new Float32Array(2 * TRIAL_NODES).map(
    (_, at) => SPACING * (random() + (at % 2 ? Math.floor(at / 2 / SIDE) : (at / 2) % SIDE)),
  );
  return { adjacency: adjacencyOf({ nodeCount: TRIAL_NODES, sources, targets }), positions };
}

/** In the fastest round, which leaves out compiling and whatever else the machine was doing. */
export async function secondsPerIteration(backend: Backend, system: System): Promise<number> {
  const { beta, gamma } = DEFAULT_MODEL;
  const simulation = await backend.simulate(system);
  const timeRound = async (): Promise<number> => {
    const started = performance.now();
    const grid = linearGrid(simulation.box, CELL, false, gamma);
    for (let iteration = 0; iteration < ITERATIONS_PER_ROUND; iteration++) {
      simulation.attract(beta);
      if (iteration === 0) {
        simulation.spread(grid);
        simulation.convolve(grid, gamma);
        simulation.interpolate(grid);
      }
      simulation.sumNearPairs(grid.reach, gamma);
      await simulation.integrate(MOTION);
    }
    return (performance.now() - started) / 1000;
  };
  try {
    let best = await timeRound();
    for (let round = 1, spent = 0; round < MOST_ROUNDS && spent < MOST_SECONDS; round++) {
      const seconds = await timeRound();
      best = Math.min(best, seconds);
      spent += seconds;
    }
    return best / ITERATIONS_PER_ROUND;
  } finally {
    simulation.dispose();
  }
}
