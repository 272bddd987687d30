import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { selfCheck } from '../../../src/compute/choice/self-check';
import { Device, Traffic } from '../../../src/compute/gpu/device';
import { openDriver } from '../../../src/compute/gpu/drivers/open-driver';
import { gpuBackend } from '../../../src/compute/gpu/gpu-simulation';
import { StripOrder } from '../../../src/compute/gpu/strip-order';
import { boxAround } from '../../../src/core/layout/box';
import { lagrangeGrid, linearGrid } from '../../../src/core/layout/grid';
import { adjacencyFrom } from '../../support/graphs';
import { describeOnEachDriver } from './drivers';
import { BARE_MOTION, byGrid, cloud, cpu, errorOf, movesOn, numbers, treeOf } from './systems';

const KERNEL_CLASSES = { webgpu: 'WebGPUKernel', 'headless-gl': 'GlKernel' };
const noPush = () => {};

describeOnEachDriver('each kernel agrees with its CPU twin', (name) => {
  let driver;
  beforeAll(async () => void (driver = await openDriver(name)));
  afterAll(() => driver.close());

  /** Also checks that the kernels named did run, and were compiled for this driver. */
  async function expectTwins(kernels, system, repel, { tolerance = 2e-4, ...options } = {}) {
    const run = vi.spyOn(driver, 'run');
    const moves = await movesOn(gpuBackend(driver), system, repel, options);
    const ran = run.mock.calls.map(([kernel]) => kernel);
    run.mockRestore();
    expect(ran.map((kernel) => kernel.name)).toEqual(expect.arrayContaining(kernels));
    for (const kernel of ran) expect(driver.compiled.get(kernel).constructor.name).toBe(KERNEL_CLASSES[name]);
    expect(errorOf(moves, await movesOn(cpu.backend, system, repel, options))).toBeLessThan(tolerance);
  }

  function tree(nodeCount) {
    const adjacency = treeOf(nodeCount, (node) => (node % 3 ? node >> 1 : 0));
    return { ...cloud(nodeCount, 30, 20), adjacency, weights: numbers(adjacency.neighbours.length, 0.2, 3) };
  }

  it('attracts along weighted edges, hubs among them', async () => {
    await expectTwins(['pullChunks', 'advance', 'packPositions'], tree(701), noPush, { motion: { step: 0.01 } });
  });

  it.each([
    ['stiffness', { stiffnessLimit: 2 }],
    ['pull', { pullLimit: 5 }],
    ['move', { moveLimit: 0.5 }],
    ['nothing, with inertia', { inertia: 0.6, step: 0.005 }],
  ])('integrates with a limit on %s', async (_, motion) => {
    const system = { ...tree(301), mobility: numbers(301, -0.2, 1).map((value) => Math.max(0, value)) };
    await expectTwins(['advance'], system, noPush, { motion: { step: 0.01, ...motion }, iterations: 3 });
  });

  it('sums every link of a hub that has more than any loop may take', async () => {
    const system = { ...cloud(70_001, 30, 20), adjacency: treeOf(70_001, () => 0) };
    system.positions.set([-10, -30]);
    await expectTwins(['pullChunks'], system, noPush, { motion: { step: 10 } });
  });

  it.each([1.3, 2, 4])('sums all pairs at gamma %d', async (gamma) => {
    const system = { ...cloud(203, 12, 9), charges: numbers(203, 0, 3) };
    await expectTwins(['addAllPairs'], system, (simulation) => simulation.sumNearPairs(Infinity, gamma));
  });

  it('sums all pairs over several passes', async () => {
    await expectTwins(['addAllPairs'], cloud(4200, 60, 40), (simulation) => simulation.sumNearPairs(Infinity, 2));
  });

  it.each([
    [0.7, 2],
    [3, 3.5],
    [100, 2],
  ])('sums pairs within %d at gamma %d', async (reach, gamma) => {
    const system = { ...cloud(503, 20, 12), charges: numbers(503, 0, 3) };
    await expectTwins(['mergeRuns', 'addNearPairs'], system, (simulation) => simulation.sumNearPairs(reach, gamma));
  });

  it.each([1, 2, 3])('carries the repulsion on a Lagrange grid of order %d', async (order) => {
    const system = { ...cloud(500, 31, 12), charges: numbers(500, 0, 3) };
    const kernels = ['spreadCharges', 'sampleFalloff', 'transformStage', 'interpolateLagrange'];
    await expectTwins(kernels, system, (each) => byGrid(each, lagrangeGrid(each.box, 1.25, order, 2), 2));
  });

  it.each([
    ['an even number of columns', 1, false, 2],
    ['an odd number of columns', 0.95, false, 1.4],
    ['no cut-off', 0.5, true, 3],
    ['a single cell', 64, false, 2],
    ['three stages to a row', 0.05, true, 2],
  ])('carries the repulsion on a linear grid with %s', async (_, cell, alone, gamma) => {
    const system = { ...cloud(500, 30.5, cell < 0.1 ? 0.5 : 12), charges: numbers(500, 0, 3) };
    const kernels = ['spreadCharges', 'sampleFalloff', 'transformStage', 'interpolateLinear'];
    const motion = { repulsion: cell > 10 ? 1e4 : 1 };
    await expectTwins(kernels, system, (each) => byGrid(each, linearGrid(each.box, cell, alone, gamma), gamma), {
      motion,
    });
  });

  it('keeps the far push, adds the near push for one iteration, and follows a change of grid', async () => {
    const repel = (simulation, iteration) => {
      const [cell, gamma] = [
        [1, 2],
        [1, 2],
        [1, 3],
        [1, 3],
        [2, 3],
      ][iteration];
      if (iteration % 2 === 0) byGrid(simulation, linearGrid(simulation.box, cell, false, gamma), gamma);
      if (iteration !== 3) simulation.sumNearPairs(2 * cell, gamma);
    };
    await expectTwins(['addNearPairs'], cloud(500, 30, 20), repel, { iterations: 5, motion: { step: 0.1 } });
  });

  it('samples a crowd that is more than any loop may take, and keeps its charge', async () => {
    const system = cloud(70_000, 0.8, 0.8);
    system.positions.set([3, -24, 11, -16]);
    const repel = (simulation) => byGrid(simulation, linearGrid(simulation.box, 1, true, 2), 2);
    await expectTwins(['spreadCharges'], system, repel, { tolerance: 0.02, motion: { step: 1e-3 } });
  });

  it('samples the near pairs of a crowd, and keeps its push', async () => {
    const repel = (simulation) => simulation.sumNearPairs(3, 2);
    await expectTwins(['addNearPairs'], cloud(4200, 1, 1), repel, { tolerance: 0.05, motion: { step: 1e-3 } });
  });

  it('leaves a single node, and nodes at one point, where they are', async () => {
    for (const nodeCount of [1, 5]) {
      const system = { adjacency: adjacencyFrom(nodeCount, []), positions: new Float32Array(2 * nodeCount).fill(3) };
      const moves = await movesOn(gpuBackend(driver), system, (simulation) => {
        byGrid(simulation, linearGrid(simulation.box, 1, false, 2), 2);
        simulation.sumNearPairs(2, 2);
      });
      for (const move of moves) expect(move).toBeCloseTo(0, 5);
    }
  });

  it('passes the self-check, which a wrong kernel fails', async () => {
    await selfCheck(gpuBackend(driver), cpu.backend);
    const run = driver.run.bind(driver);
    const spy = vi.spyOn(driver, 'run').mockImplementation((kernel, target, part, given) => {
      const withGamma = kernel.name === 'addNearPairs' ? [...given.slice(0, -1), 2.4] : given;
      return run(kernel, target, part, withGamma);
    });
    await expect(selfCheck(gpuBackend(driver), cpu.backend)).rejects.toThrow('near pairs');
    spy.mockRestore();
  });

  it.each([1, 2, 37, 4099])('sorts %d nodes into strips, and again once they have moved', async (count) => {
    const device = new Device(driver, new Traffic());
    const numbered = Float32Array.from({ length: 4 * count }, (_, at) => at >> 2);
    const order = new StripOrder(device, device.upload(numbered), count);
    for (const seed of [1, 2]) {
      // Whole numbers, so that many are equal, and some strips are empty.
      const states = numbers(4 * count, 0, 40, seed).map((value, at) => Math.floor(value) * (at % 2 ? 3 : 1));
      const strips = await order.sort(device.upload(states), 0, 2, 60);
      const [sorted, bounds] = [await device.read(strips.sorted), await device.read(strips.bounds)];
      const nodes = Array.from({ length: count }, (_, rank) => sorted[4 * rank + 2]);
      expect([...nodes].sort((a, b) => a - b)).toEqual(nodes.map((_, node) => node));
      const stripOf = (node) => states[4 * node + 1] >> 1;
      const keys = nodes.map((node) => 100 * stripOf(node) + states[4 * node]);
      expect(keys).toEqual([...keys].sort((a, b) => a - b));
      for (let strip = 0; strip < 60; strip++) {
        const below = (limit) => nodes.filter((node) => stripOf(node) < limit).length;
        expect([bounds[4 * strip], bounds[4 * strip + 1]]).toEqual([below(strip), below(strip + 1)]);
      }
    }
    device.freeAll();
  });

  it('finds the box, and a single position that is not a number, among many', async () => {
    const system = cloud(20_000, 30, 20);
    const simulation = await gpuBackend(driver).simulate(system);
    await simulation.integrate(BARE_MOTION);
    expect(simulation.box).toEqual(boxAround(system.positions));
    simulation.dispose();
    for (const [at, value] of [
      [2 * 12_345 + 1, NaN],
      [2 * 19_999, Infinity],
    ]) {
      const faulty = await gpuBackend(driver).simulate({
        ...system,
        positions: system.positions.slice().fill(value, at, at + 1),
      });
      await expect(faulty.integrate(BARE_MOTION)).rejects.toThrow('not numbers');
      faulty.dispose();
    }
  });

  it('moves nothing but the box in an iteration, and a graph only once', async () => {
    const traffic = new Traffic();
    const [backend, system] = [gpuBackend(driver, traffic), tree(400)];
    const repel = (simulation) => simulation.sumNearPairs(8, 2);
    const movedBy = async (iterations, each = system) => {
      const before = traffic.bytesUp + traffic.bytesDown;
      await movesOn(backend, each, repel, { iterations, motion: { step: 1e-3 } });
      return traffic.bytesUp + traffic.bytesDown - before;
    };
    const thereAndBack = 2 * system.positions.byteLength;
    expect(await movedBy(1)).toBe(traffic.bytesOfGraphs + thereAndBack + 16);
    expect(await movedBy(5)).toBe(thereAndBack + 5 * 16);
    expect(await movedBy(1, { ...system, weights: undefined })).toBeGreaterThan(thereAndBack + 16);
  });
});
