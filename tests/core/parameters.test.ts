import { expect, test } from 'vitest';
import { faultIn, offeredIn, settle } from '../../src/core/parameters';

const TABLE = {
  shape: { type: 'choice', choices: { ring: {}, grid: {} }, default: 'ring' },
  rows: { type: 'number', whole: true, min: 1, max: 9, when: { shape: 'grid' } },
  gap: { type: 'number', above: 0, hidden: true },
  around: { type: 'nodes', required: true },
};

test('defaults are filled in, and what the table does not name is left out', () => {
  expect(settle(TABLE, { around: [0], rows: undefined, other: 1 })).toStrictEqual({ shape: 'ring', around: [0] });
});

test.each([
  [{ around: undefined }, 'around must be one or more nodes.'],
  [{ around: [] }, 'around must be one or more nodes.'],
  [{ shape: 'toString' }, 'shape must be one of ring, grid, not toString.'],
  [{ rows: 1.5 }, 'rows must be a whole number from 1 to 9, not 1.5.'],
  [{ rows: 10 }, 'rows must be a whole number from 1 to 9, not 10.'],
  [{ gap: 0 }, 'gap must be a number above 0, not 0.'],
  [{ gap: Infinity }, 'gap must be a number above 0, not Infinity.'],
])('%o is refused', (given, fault) => {
  expect(faultIn(TABLE, { around: [0], ...given })).toBe(fault);
});

test('a form offers what is not hidden and applies', () => {
  expect(Object.keys(offeredIn(TABLE, { shape: 'ring' }))).toEqual(['shape', 'around']);
  expect(Object.keys(offeredIn(TABLE, { shape: 'grid' }))).toEqual(['shape', 'rows', 'around']);
});
