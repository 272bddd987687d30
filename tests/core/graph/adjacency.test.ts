import fc from 'fast-check';
import { expect, test } from 'vitest';
import { neighboursOf } from '../../../src/core/graph/adjacency';
import { adjacencyFrom } from '../../support/graphs';

test('each neighbour is listed once, from both ends, without loops', () => {
  const node = fc.nat(9);
  fc.assert(
    fc.property(fc.array(fc.tuple(node, node), { maxLength: 60 }), (edges) => {
      const adjacency = adjacencyFrom(10, edges);
      for (let a = 0; a < 10; a++) {
        const expected = new Set(edges.filter((edge) => edge.includes(a)).flat());
        expected.delete(a);
        expect([...neighboursOf(adjacency, a)].sort()).toEqual([...expected].sort());
      }
    }),
    { seed: 1 },
  );
});
