import { adjacencyOf } from '../../core/graph/adjacency';
import type { Backend, Motion, Simulation, System } from '../../core/layout/backend';
import { lagrangeGrid, linearGrid } from '../../core/layout/grid';
import { seededRandom } from '../../core/random';

const NODES = 400;
const FEW = Uint32Array.of(3, 58, 121, 260, 399);
/** Of the largest move. Rounding stays a hundred times below it, and a wrong kernel goes far above. */
const TOLERANCE = 5e-3;
const GAMMA = 2.5;
const MOTION: Motion = { repulsion: 10, step: 0.1, stiffnessLimit: 8, pullLimit: 20, moveLimit: 3, inertia: 0.6 };

type Steps = (simulation: Simulation) => void;

/** Between them they run every kernel. */
const CHECKS: Record<string, Steps> = {
  'all pairs': (simulation) => simulation.sumNearPairs(Infinity, GAMMA),
  'the Lagrange grid': (simulation) => {
    const grid = lagrangeGrid(simulation.box, 1.5, 3, GAMMA);
    simulation.spread(grid);
    simulation.convolve(grid, GAMMA);
    simulation.interpolate(grid);
  },
  'the linear grid and near pairs': (simulation) => {
    const grid = linearGrid(simulation.box, 1, false, GAMMA);
    simulation.spread(grid);
    simulation.convolve(grid, GAMMA);
    simulation.interpolate(grid);
    simulation.sumNearPairs(grid.reach, GAMMA);
  },
};

/** A random tree in which every third node hangs on one hub. */
function sampleSystem(): System {
  const random = seededRandom(1);
  const between = (length: number, low: number, high: number): Float32Array =>
    Float32Array.from({ length }, () => low + (high - low) * random());
  const sources = Uint32Array.from({ length: NODES }, (_, node) => node);
  const targets = sources.map((node) => (node % 3 ? node * random() : 0));
  const adjacency = adjacencyOf({ nodeCount: NODES, sources, targets });
  const [mobility, charges] = [between(NODES, 0, 1), between(NODES, 0.5, 2)];
  const weights = between(adjacency.neighbours.length, 0.5, 2);
  return { adjacency, positions: between(2 * NODES, -15, 15), weights, mobility, charges };
}

/** The moves of a few nodes that are fetched on their own, of the box's sides, and of every node. */
async function movesOn(backend: Backend, system: System, repel: Steps): Promise<number[]> {
  const simulation = await backend.simulate(system);
  const readings = async (): Promise<number[]> => {
    await simulation.fetch?.(FEW);
    const few = simulation.positions(FEW);
    await simulation.fetch?.();
    const { left, bottom, right, top } = simulation.box;
    return [...few, left, bottom, right, top, ...simulation.positions()];
  };
  try {
    const before = await readings();
    simulation.attract(8);
    repel(simulation);
    await simulation.integrate(MOTION);
    return (await readings()).map((value, at) => value - before[at]);
  } finally {
    simulation.dispose();
  }
}

/** Throws unless the GPU moves the nodes of a small system as the CPU does. */
export async function selfCheck(gpu: Backend, cpu: Backend): Promise<void> {
  const system = sampleSystem();
  for (const [name, repel] of Object.entries(CHECKS)) {
    const expected = await movesOn(cpu, system, repel);
    const moves = await movesOn(gpu, system, repel);
    const error = Math.max(...moves.map((move, at) => Math.abs(move - expected[at])));
    if (!(error <= TOLERANCE * Math.max(...expected))) throw new Error(`it disagrees with the CPU on ${name}`);
  }
}
