import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_LAYOUT } from '../../src/core/layout/options';
import { startWorkspace, TOWNS } from './support';

/** Leaves Ash, Cedar, Date, Elm, Gum and Holly: a path of four, and a pair. */
const LARGER_TOWNS = { kind: 'range', subject: 'nodes', column: 'size_km', min: 3, max: 9, enabled: true };

const labels = (nodes) => nodes.map(({ label }) => label);

async function openTowns(filters) {
  const app = startWorkspace();
  await app.open(TOWNS);
  if (filters) await app.call.setFilters({ filters });
  await app.settle();
  return app;
}

test('search, the inspector, neighbours and paths answer by name', async () => {
  const { call } = await openTowns();
  expect((await call.search({ query: 'ced' })).hits).toMatchObject([{ node: 2, id: 'c', label: 'Cedar' }]);
  const cedar = await call.inspect({ node: 2, limit: 2 });
  expect(cedar.attributes).toContainEqual({ name: 'size_km', value: 9 });
  expect([cedar.degree, labels(cedar.neighbours)]).toEqual([3, ['Date', expect.stringMatching(/Ash|Birch/)]]);
  expect([...(await call.neighbourhood({ nodes: [0, 2] })).nodes].sort()).toEqual([1, 3]);
  expect(labels((await call.shortestPath({ from: 0, to: 5, undirected: true })).nodes)).toEqual([
    'Ash',
    'Cedar',
    'Date',
    'Fir',
  ]);
  expect(await call.shortestPath({ from: 0, to: 7 })).toBeNull();
});

test('the table sorts, pages, finds a row and lists a selection', async () => {
  const { call } = await openTowns();
  const bySize = { subject: 'nodes', sort: { column: 'size_km' }, descending: true };
  const page = await call.tablePage({ ...bySize, offset: 1, limit: 3 });
  expect([page.total, page.rows.map(({ ids }) => ids[0])]).toEqual([8, ['g', 'e', 'a']]);
  expect(await call.tableOffset({ ...bySize, item: 1 })).toBe(7);
  const { rows } = await call.tablePage({ subject: 'edges', only: [3], offset: 0, limit: 9 });
  expect(rows.map(({ ids, cells }) => [...ids, ...cells].join())).toEqual(['c,d,4', 'd,e,5', 'f,d,7']);
});

test('every answer respects the filters, but a histogram covers the whole graph', async () => {
  const { state, call } = await openTowns([LARGER_TOWNS]);
  expect(state.shown).toEqual({ nodeCount: 6, edgeCount: 4 });
  expect((await call.search({ query: 'Birch' })).total).toBe(0);
  expect(labels((await call.inspect({ node: 3 })).neighbours)).toEqual(['Cedar', 'Elm']);
  expect(await call.shortestPath({ from: 0, to: 5 })).toBeNull();
  expect((await call.tablePage({ subject: 'nodes', offset: 0, limit: 1 })).total).toBe(6);
  expect([...(await call.scene({ theme: 'light' })).scene.nodes.order].sort()).toEqual([0, 2, 3, 4, 6, 7]);
  expect(await call.histogram({ subject: 'nodes', column: 'size_km' })).toMatchObject({ min: 1, max: 9 });
});

test('what the filters leave is laid out, scored and exported as if it were the whole file', async () => {
  const { state, call, folder, settle, positionsOf } = await openTowns([LARGER_TOWNS]);
  const before = await positionsOf();
  await call.addLayer({ pass: { kind: 'layout', ...DEFAULT_LAYOUT } });
  await settle();
  const after = await positionsOf();
  expect(after.subarray(2, 4)).toEqual(before.subarray(2, 4));

  const alone = startWorkspace();
  await alone.open({ 'left.txt': 'a c\nc d\nd e\ng h\n' });
  expect(state.layers[1].scores.stress.value).toBeCloseTo(alone.state.layers[0].scores.stress.value, 3);

  const table = readFileSync(join(folder, await call.exportFile({ format: 'nodes', theme: 'light' })), 'utf8');
  const rows = table
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','));
  expect(rows.map(([id]) => id)).toEqual(['a', 'c', 'd', 'e', 'g', 'h']);
  expect(Float32Array.from(rows[1].slice(1, 3))).toEqual(after.subarray(4, 6));
});

test('of filters set in quick succession the last one holds', async () => {
  const { state, call, settle } = await openTowns();
  await Promise.all([2, 5, 8].map((min) => call.setFilters({ filters: [{ ...LARGER_TOWNS, min }], gesture: 'drag' })));
  await settle();
  expect(state.shown.nodeCount).toBe(2);
});

test('an analysis becomes a column, and never takes the place of one from the file', async () => {
  const { state, call, open } = startWorkspace();
  await open({ 'nodes.csv': 'id,degree\na,PhD\nb,MSc\nc,BA\n', 'edges.csv': 'source,target\na,b\nb,c\n' });
  const name = await call.analyse({ name: 'degree', colour: true });
  expect(state.appearance.nodes.colour).toMatchObject({ kind: 'ramp', column: name });
  const kept = await call.analyse({ name: 'preservation' });
  expect((await call.inspect({ node: 1 })).attributes).toEqual(
    expect.arrayContaining([
      { name: 'degree', value: 'MSc' },
      { name, value: 2 },
      { name: kept, value: 1 },
    ]),
  );
});
