import fc from 'fast-check';
import { expect, it } from 'vitest';
import { componentsOf, countComponents } from '../../../src/core/analysis/components';
import { adjacencyOf } from '../../../src/core/graph/adjacency';

it('counts the components that a search finds', () => {
  const edges = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(fc.nat(40), edges, (nodeCount, pairs) => {
      const ends = (end) => Uint32Array.from(nodeCount > 0 ? pairs : [], (pair) => pair[end] % nodeCount);
      const topology = { nodeCount, sources: ends(0), targets: ends(1) };
      const { count, sizes } = componentsOf(adjacencyOf(topology));
      expect(countComponents(topology)).toEqual({ count, largest: sizes[0] ?? 0 });
    }),
    { seed: 1 },
  );
});
