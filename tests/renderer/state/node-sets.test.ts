import fc from 'fast-check';
import { expect, test } from 'vitest';
import { combine } from '../../../src/renderer/state/node-sets';

const nodes = fc.uniqueArray(fc.nat(19));

test('adding and toggling are union and symmetric difference, in the order chosen', () => {
  fc.assert(
    fc.property(nodes, nodes, (before, chosen) => {
      const after = (mode) => [...combine(Uint32Array.from(before), Uint32Array.from(chosen), mode, 20)];
      const union = [...new Set([...before, ...chosen])];
      expect(after('add')).toEqual(union);
      expect(after('toggle')).toEqual(union.filter((node) => before.includes(node) !== chosen.includes(node)));
    }),
    { seed: 1 },
  );
});
