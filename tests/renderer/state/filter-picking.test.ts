import { expect, test } from 'vitest';
import { withCategoryPicked, withRangePicked } from '../../../src/renderer/state/filter-picking';

const team = { subject: 'nodes', column: 'team' } as const;
const largest = { kind: 'largest-component', enabled: true } as const;

test('legend clicks add values to one filter, and the last one to go takes the filter away', () => {
  const one = withCategoryPicked([largest], team, 'red', false);
  const two = withCategoryPicked(one, team, null, false);
  expect(two).toEqual([largest, { kind: 'category', enabled: true, ...team, values: ['red', null], exclude: false }]);
  expect(withCategoryPicked(withCategoryPicked(two, team, 'red', false), team, null, false)).toEqual([largest]);
});

test('a click on a hidden value brings it back', () => {
  const hiding = withCategoryPicked([], team, 'red', true);
  expect(hiding).toMatchObject([{ values: ['red'], exclude: true }]);
  expect(withCategoryPicked(hiding, team, 'red', false)).toEqual([]);
});

test('a filter on the edges, or one that is switched off, is left alone', () => {
  const others = [
    { kind: 'category', enabled: true, subject: 'edges', column: 'team', values: ['red'], exclude: false },
    { kind: 'category', enabled: false, ...team, values: ['red'], exclude: false },
  ];
  expect(withCategoryPicked(others, team, 'red', false)).toEqual([...others, { ...others[1], enabled: true }]);
});

test('another stretch of a ramp replaces the range, and the same one removes it', () => {
  const upper = withRangePicked(withRangePicked([], team, 0, 5), team, 5, 9);
  expect(upper).toMatchObject([{ kind: 'range', min: 5, max: 9 }]);
  expect(withRangePicked(upper, team, 5, 9)).toEqual([]);
});
