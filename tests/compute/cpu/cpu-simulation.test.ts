import { expect, test } from 'vitest';
import { CpuSimulation } from '../../../src/compute/cpu/cpu-simulation';
import { ThreadPool } from '../../../src/compute/cpu/thread-pool';
import { degreeOf, neighboursOf } from '../../../src/core/graph/adjacency';
import { lagrangeGrid, linearGrid } from '../../../src/core/layout/grid';
import { seededRandom } from '../../../src/core/random';
import { range, road, social } from '../../support/layouts';

const engine = new ThreadPool();
engine.resize(2);
const adjacency = social(1501);
const nodes = range(adjacency.nodeCount);
const random = seededRandom(3);
const positions = Float32Array.from(range(2 * nodes.length), (at) => (at % 2 ? 25 : 40) * random() ** 2 - 7);

function exactPushes(gamma, charges?) {
  return nodes.flatMap((i) => {
    let [x, y] = [0, 0];
    for (const j of nodes) {
      const [dx, dy] = [positions[2 * i] - positions[2 * j], positions[2 * i + 1] - positions[2 * j + 1]];
      const strength = (charges?.[j] ?? 1) * (1 + dx * dx + dy * dy) ** -gamma;
      x += strength * dx;
      y += strength * dy;
    }
    return [x, y];
  });
}

function simulated(act, extra = {}) {
  const simulation = new CpuSimulation(engine, { adjacency, positions, ...extra });
  try {
    return act(simulation, simulation.nodes);
  } finally {
    simulation.dispose();
  }
}

function pushError(repel, gamma, charges?) {
  const exact = exactPushes(gamma, charges);
  return simulated(
    (simulation, arrays) => {
      repel(simulation);
      const [near, far] = [arrays.read(arrays.nearPushes), arrays.read(arrays.farPushes)];
      return Math.hypot(...exact.map((value, at) => near[at] + far[at] - value)) / Math.hypot(...exact);
    },
    { charges },
  );
}

function throughGrid(simulation, grid, gamma) {
  simulation.spread(grid);
  simulation.convolve(grid, gamma);
  simulation.interpolate(grid);
}

test.each([1.01, 2, 2.7, 8])('the exact method is the formula, for gamma %d', (gamma) => {
  expect(pushError((simulation) => simulation.sumNearPairs(Infinity, gamma), gamma)).toBeLessThan(1e-4);
});

test.each([1.3, 2, 3.5])('the error of ibFFT falls as k rises, for gamma %d', (gamma) => {
  const [one, two, three] = [1, 2, 3].map((order) =>
    pushError((simulation) => throughGrid(simulation, lagrangeGrid(simulation.box, 0.35, order, gamma), gamma), gamma),
  );
  expect(two).toBeLessThan(one / 3);
  expect(three).toBeLessThan(two / 3);
  expect(three).toBeLessThan(0.01);
});

test.each([
  [2, 0.5],
  [2, 2],
  [1.2, 1],
  [3, 1],
])('near pairs and the grid add up to the exact push, for gamma %d and cells of %d', (gamma, cell) => {
  const charges = Float32Array.from(nodes, (node) => node % 3);
  const repel = (simulation) => {
    const grid = linearGrid(simulation.box, cell, false, gamma);
    throughGrid(simulation, grid, gamma);
    simulation.sumNearPairs(grid.reach, gamma);
  };
  expect(pushError(repel, gamma)).toBeLessThan(0.1);
  expect(pushError(repel, gamma, charges)).toBeLessThan(0.1);
});

test('the tree is close to the exact push', () => {
  expect(pushError((simulation) => simulation.sumByTree(2), 2)).toBeLessThan(0.03);
});

test('attraction is the formula, with weights', () => {
  const weights = Float32Array.from(adjacency.neighbours, () => 0.5 + random());
  const pulls = simulated((simulation, arrays) => (simulation.attract(8), arrays.read(arrays.pulls)), { weights });
  for (const i of nodes) {
    const pull = [0, 0];
    neighboursOf(adjacency, i).forEach((j, k) => {
      const gap = [0, 1].map((axis) => positions[2 * j + axis] - positions[2 * i + axis]);
      const spring = degreeOf(adjacency, j) / (degreeOf(adjacency, i) + degreeOf(adjacency, j));
      const strength = weights[adjacency.offsets[i] + k] * (spring + 8 / (1 + gap[0] ** 2 + gap[1] ** 2));
      gap.forEach((part, axis) => (pull[axis] += strength * part));
    });
    expect(pulls[2 * i]).toBeCloseTo(pull[0], 2);
    expect(pulls[2 * i + 1]).toBeCloseTo(pull[1], 2);
  }
});

test('a move is the step times the force, capped, and nothing for a pinned node', () => {
  const mobility = Float32Array.from(nodes, (node) => node % 2);
  const motion = { repulsion: 0, step: 0.1, stiffnessLimit: Infinity, pullLimit: Infinity, moveLimit: 1, inertia: 0.5 };
  simulated(
    (simulation, arrays) => {
      simulation.attract(8);
      const pulls = arrays.read(arrays.pulls);
      simulation.integrate(motion);
      const moved = simulation.positions();
      moved.forEach((value, at) => {
        const length = 0.1 * Math.hypot(pulls[at & ~1], pulls[at | 1]);
        expect(value - positions[at]).toBeCloseTo((mobility[at >> 1] * 0.1 * pulls[at]) / Math.max(1, length), 4);
      });
      expect(simulation.box.right).toBe(Math.max(...moved.filter((_, at) => at % 2 === 0)));
    },
    { mobility },
  );
});

test('nodes keep their positions through the renumbering, while the memory grows', () => {
  const large = road(90_000);
  const given = Float32Array.from({ length: 2 * large.nodeCount }, random);
  const simulation = new CpuSimulation(new ThreadPool(), { adjacency: large, positions: given });
  expect(simulation.positions().every((value, at) => value === given[at])).toBe(true);
});
