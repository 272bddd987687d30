import { expect, test } from 'vitest';
import { cpuCompute } from '../../../src/compute/cpu/cpu-compute';
import { checkHeapNeed } from '../../../src/compute/cpu/heap-need';
import { runPass } from '../../../src/compute/run-pass';
import { cpuBackend, solveOn } from '../../../src/compute/solve-on';
import { Cancelled } from '../../../src/core/errors';
import { adjacencyOf } from '../../../src/core/graph/adjacency';
import { DEFAULT_LAYOUT } from '../../../src/core/layout/options';
import { unmonitored } from '../../../src/core/monitor';

const LAYOUT = { kind: 'layout', ...DEFAULT_LAYOUT, start: 'random', iterations: 3 };
const CPU = { backend: 'cpu' };

function ring(nodeCount) {
  const sources = Uint32Array.from({ length: nodeCount }, (_, node) => node);
  return { adjacency: adjacencyOf({ nodeCount, sources, targets: sources.map((node) => (node + 1) % nodeCount) }) };
}

test.each([1, 2])(
  'a stop ends a pass within its first step, on %i threads, and the next is unharmed',
  async (threads) => {
    const small = () => runPass(ring(3000), LAYOUT, { ...CPU, threads }, unmonitored);
    const before = await small();
    let simulation;
    let amongPairs = false;
    const watched = (cpu) => ({
      ...cpuBackend(cpu),
      simulate(system) {
        simulation = cpu.backend.simulate(system);
        const { sort } = simulation;
        const sortLast = sort.withinStrips.bind(sort);
        sort.withinStrips = (strips) => (sortLast(strips), (amongPairs = true));
        return simulation;
      },
    });
    const poll = () => {
      if (amongPairs) throw new Cancelled();
    };
    const exact = { ...LAYOUT, method: 'exact' };
    const stopped = solveOn(watched, ring(120_000), exact, { ...CPU, threads }, { ...unmonitored, poll });
    await expect(stopped).rejects.toThrow(Cancelled);
    const { nearPushes } = simulation.nodes;
    expect(nearPushes.filter((push) => push !== 0).length).toBeLessThan(nearPushes.length / 4);
    expect((await small()).positions).toEqual(before.positions);
  },
);

test('a pass that runs out of memory half-way through taking it gives all of it back', async () => {
  const input = ring(5000);
  const { heap } = cpuCompute(input.adjacency);
  const free = heap.mark();
  const greedy = (cpu) => ({
    ...cpuBackend(cpu),
    simulate: () => [2 ** 20, 2 ** 30].map((length) => heap.take(Float32Array, length)),
  });
  await expect(solveOn(greedy, input, LAYOUT, CPU, unmonitored)).rejects.toThrow('more than the 4 GB');
  expect(heap.mark()).toBe(free);
});

test('a graph past the limit is refused by its counts, before any work', async () => {
  const adjacency = { nodeCount: 20_000_000, neighbours: { length: 400_000_000 } };
  await expect(runPass({ adjacency }, LAYOUT, { ...CPU, threads: 1 }, unmonitored)).rejects.toThrow(
    /20,000,000 nodes and 200,000,000 edges takes at least 6.\d+ GB, and the layout's memory is limited to 4 GB/,
  );
});

test.each([
  ['auto', 'random'],
  ['ibfft', 'auto'],
])('what is asked of the memory beforehand is no more than method %s takes, and most of it', async (method, start) => {
  const [input, pass] = [ring(60_000), { ...LAYOUT, method, start }];
  const { heap } = cpuCompute(input.adjacency);
  const free = heap.mark();
  let most = 0;
  const poll = () => (most = Math.max(most, heap.mark() - free));
  await runPass(input, pass, CPU, { ...unmonitored, poll });
  expect(() => checkHeapNeed(input, pass, 'cpu', most)).not.toThrow();
  expect(() => checkHeapNeed(input, pass, 'cpu', most / 8)).toThrow('is limited to');
});
