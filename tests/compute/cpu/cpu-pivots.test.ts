import { expect, test } from 'vitest';
import { CpuPivots } from '../../../src/compute/cpu/cpu-pivots';
import { ThreadPool } from '../../../src/compute/cpu/thread-pool';
import { neighboursOf } from '../../../src/core/graph/adjacency';
import { breadthFirst, mainRun } from '../../../src/core/graph/renumber';
import { componentOf, isSmallWorld } from '../../../src/core/layout/pivot-kernels';
import { spreadSample } from '../../../src/core/layout/spread-sample';
import { seededRandom } from '../../../src/core/random';
import { adjacencyFrom } from '../../support/graphs';
import { range, road, social } from '../../support/layouts';

function plainHops(adjacency, source) {
  const hops = new Map([[source, 0]]);
  for (const [node, level] of hops) {
    for (const other of neighboursOf(adjacency, node)) if (!hops.has(other)) hops.set(other, level + 1);
  }
  return hops;
}

/** A band in which nodes have from 1 to over 10 neighbours, after a small component, so that it does not start at node 0. */
function band(nodeCount) {
  const edges = range(nodeCount - 2).flatMap((i) =>
    range(Math.min(i, 1 + ((i * i) % 11) * (i % 2))).map((back) => [2 + i, 1 + i - back]),
  );
  return adjacencyFrom(nodeCount, [[0, 1], ...edges]);
}

test.each([
  ['a small world', social(3000), true],
  ['a road network', road(3000), false],
  ['a band of uneven degrees', band(3000), false],
])('the hops in %s are those of a plain search', (_, graph, smallWorld) => {
  const { adjacency, starts } = breadthFirst(graph);
  const component = componentOf(adjacency, ...mainRun(starts));
  expect(isSmallWorld(component)).toBe(smallWorld);
  const random = seededRandom(1);
  const [sources, targets] = [spreadSample(component.size, 150, random), spreadSample(component.size, 400, random)];
  const expected = Array.from(sources, (source) => plainHops(adjacency, component.first + source)).map((hops) =>
    Array.from(targets, (target) => hops.get(component.first + target)),
  );
  const pool = new ThreadPool();
  pool.resize(2);
  const kernels = new CpuPivots(pool, adjacency);
  expect(kernels.hopsBetween(component, sources, targets).map((row) => [...row])).toEqual(expected);
  const table = kernels.measure(component, sources);
  expect(expected.map((_, pivot) => Array.from(targets, (target) => table.hopsFrom(pivot)[target]))).toEqual(expected);
  expect(Math.max(...expected.flat())).toBeLessThanOrEqual(component.mostHops);
});

test('hops that do not fit 16 bits are counted in a coarser unit', () => {
  const nodeCount = 100_000;
  const path = adjacencyFrom(
    nodeCount,
    range(nodeCount - 1).map((node) => [node, node + 1]),
  );
  const targets = Uint32Array.of(0, 4000, 80_000, 99_996);
  const [hops] = new CpuPivots(new ThreadPool(), path).hopsBetween(
    componentOf(path, 0, nodeCount),
    Uint32Array.of(0),
    targets,
  );
  expect([...hops]).toEqual([0, 2000, 40_000, 49_998]);
});
