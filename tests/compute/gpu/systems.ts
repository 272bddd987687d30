import { cpuCompute } from '../../../src/compute/cpu/cpu-compute';
import { seededRandom } from '../../../src/core/random';
import { adjacencyFrom } from '../../support/graphs';

export const cpu = cpuCompute(adjacencyFrom(1, []), 1);

/** With these the move is the force. */
export const BARE_MOTION = {
  repulsion: 1,
  step: 1,
  stiffnessLimit: Infinity,
  pullLimit: Infinity,
  moveLimit: Infinity,
  inertia: 0,
};

export function numbers(length, low, high, seed = 1) {
  const random = seededRandom(seed);
  return Float32Array.from({ length }, () => low + (high - low) * random());
}

export function treeOf(nodeCount, parentOf) {
  return adjacencyFrom(
    nodeCount,
    Array.from({ length: nodeCount - 1 }, (_, at) => [at + 1, parentOf(at + 1)]),
  );
}

/** Nodes with no edges, off the origin, in a box that is not square. */
export function cloud(nodeCount, width, height) {
  const positions = numbers(2 * nodeCount, 0, 1).map((value, at) => (at % 2 ? height * value - 20 : width * value + 7));
  return { adjacency: adjacencyFrom(nodeCount, []), positions };
}

export function byGrid(simulation, grid, gamma) {
  simulation.spread(grid);
  simulation.convolve(grid, gamma);
  simulation.interpolate(grid);
}

export async function movesOn(backend, system, repel, { motion = {}, iterations = 1, beta = 8 } = {}) {
  const simulation = await backend.simulate(system);
  try {
    for (let iteration = 0; iteration < iterations; iteration++) {
      simulation.attract(beta);
      repel(simulation, iteration);
      await simulation.integrate({ ...BARE_MOTION, ...motion });
    }
    await simulation.fetch?.();
    return simulation.positions().map((value, at) => value - system.positions[at]);
  } finally {
    simulation.dispose();
  }
}

/** The largest difference, as a share of the largest value expected. NaN if either has one, or nothing is expected. */
export function errorOf(actual, expected) {
  const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest(actual.map((value, at) => value - expected[at])) / largest(expected);
}
