import { expect, test } from 'vitest';
import { CpuPivots } from '../../../src/compute/cpu/cpu-pivots';
import { ThreadPool } from '../../../src/compute/cpu/thread-pool';
import { neighboursOf } from '../../../src/core/graph/adjacency';
import { breadthFirst, mainRun } from '../../../src/core/graph/renumber';
import { componentOf, isSmallWorld } from '../../../src/core/layout/pivot-kernels';
import { spreadSample } from '../../../src/core/layout/spread-sample';
import { seededRandom } from '../../../src/core/random';
import { road, social } from '../../support/layouts';

function plainHops(adjacency, source) {
  const hops = new Map([[source, 0]]);
  for (const [node, level] of hops) {
    for (const other of neighboursOf(adjacency, node)) if (!hops.has(other)) hops.set(other, level + 1);
  }
  return hops;
}

test.each([
  ['a small world', social(3000), true],
  ['a road network', road(3000), false],
])('the hops in %s are those of a plain search', (_, graph, smallWorld) => {
  const { adjacency, starts } = breadthFirst(graph);
  const component = componentOf(adjacency, ...mainRun(starts));
  expect(isSmallWorld(component)).toBe(smallWorld);
  const random = seededRandom(1);
  const [sources, targets] = [spreadSample(component.size, 150, random), spreadSample(component.size, 400, random)];
  const expected = Array.from(sources, (source) => plainHops(adjacency, component.first + source)).map((hops) =>
    Array.from(targets, (target) => hops.get(component.first + target)),
  );
  const kernels = new CpuPivots(new ThreadPool(), adjacency);
  expect(kernels.hopsBetween(component, sources, targets).map((row) => [...row])).toEqual(expected);
  const table = kernels.measure(component, sources);
  expect(expected.map((_, pivot) => Array.from(targets, (target) => table.hopsFrom(pivot)[target]))).toEqual(expected);
  expect(Math.max(...expected.flat())).toBeLessThanOrEqual(component.mostHops);
});
