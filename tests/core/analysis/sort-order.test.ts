import { expect, test } from 'vitest';
import { sortOrder } from '../../../src/core/analysis/sort-order';
import { seededRandom } from '../../../src/core/random';
import { graphFrom } from './graphs';

const graph = graphFrom({ n10: { age: 2, ok: true }, n2: { ok: false }, N3: { age: -5 }, m: { age: 2, ok: true } }, [
  ['n10', 'm'],
  ['m', 'N3'],
  ['n2', 'n10'],
]);

test.each([
  ['nodes', 'id', false, [3, 1, 2, 0]],
  ['nodes', 'index', true, [3, 2, 1, 0]],
  ['nodes', { column: 'age' }, false, [2, 0, 3, 1]],
  ['nodes', { column: 'age' }, true, [0, 3, 2, 1]],
  ['nodes', { column: 'ok' }, false, [1, 0, 3, 2]],
  ['edges', 'source', false, [1, 2, 0]],
  ['edges', 'target', true, [2, 1, 0]],
])('%s by %j, descending: %s', (subject, key, descending, rows) => {
  expect([...sortOrder(graph, subject, key, descending)]).toEqual(rows);
});

test('a mask leaves rows out', () => {
  expect([...sortOrder(graph, 'nodes', 'id', false, Uint8Array.of(1, 1, 0, 0))]).toEqual([1, 0]);
});

test('many numbers sort as a comparison sorts them', () => {
  const random = seededRandom(1);
  const values = Float64Array.from({ length: 5000 }, () => (random() - 0.5) * 10 ** Math.floor(random() * 60 - 30));
  values.set([Infinity, NaN, -Infinity, 0]);
  const order = sortOrder({ nodeCount: 5000, nodeColumns: [{ name: 'v', type: 'number', values }] }, 'nodes', {
    column: 'v',
  });
  expect(Float64Array.from(order, (row) => values[row])).toEqual(values.toSorted());
});

test('many texts sort as Intl.Collator sorts them', () => {
  const random = seededRandom(1);
  const parts = ['a', 'B', 'é', 'Z', 'я', 'longsharedstart', '7', '12', '0'];
  const word = () =>
    Array.from({ length: 1 + random() * 6 }, () => parts[Math.floor(random() * parts.length)]).join('');
  const labels = Array.from({ length: 5000 }, word);
  const order = sortOrder(graphFrom(labels.map((label, node) => [String(node), { label }])), 'nodes', {
    column: 'label',
  });
  const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
  expect(new Set(order).size).toBe(5000);
  expect(order.filter((row, at) => at > 0 && compare(labels[order[at - 1]], labels[row]) > 0)).toHaveLength(0);
});
