import { expect, test } from 'vitest';
import { startWorkspace, TOWNS, until } from './support';

const range = (subject, column, min, max = 99) => ({ kind: 'range', enabled: true, subject, column, min, max });

async function openTowns() {
  const app = startWorkspace();
  await app.open(TOWNS);
  await until(() => app.state.graph.nodeColumns.some(({ name }) => name === 'community'));
  const leaders = async (column, limit) =>
    (await app.call.leaders({ column, limit })).map(({ label, value }) => [label, value]);
  const originOf = (column) => app.state.graph.nodeColumns.find(({ name }) => name === column).origin;
  return { ...app, leaders, originOf, outdated: () => app.call.outdatedColumns() };
}

test('an analysis runs on what the filters leave, and is out of date while they leave something else', async () => {
  const { call, state, leaders, originOf, outdated, open } = await openTowns();
  expect(await outdated()).toEqual([]);
  await call.setFilters({ filters: [range('edges', 'weight', 4, 7)] });
  await call.analyse({ name: 'strength', size: true });
  expect(await leaders('strength', 2)).toEqual([
    ['Date', 16],
    ['Fir', 13],
  ]);
  expect(originOf('strength').scope).toMatchObject({ nodes: 8, edges: 4, filtered: true });
  expect(state.appearance.nodes.size).toMatchObject({ kind: 'column', column: 'strength' });
  expect(await outdated()).toEqual(['community']);

  // As many edges, but others.
  await call.setFilters({ filters: [range('edges', 'weight', 3, 6)] });
  expect(await outdated()).toEqual(['community', 'strength']);
  await call.undo();
  expect(await outdated()).toEqual(['community']);

  await call.save({});
  await open({ [`${state.graph.name}.heavytail`]: null });
  expect(await outdated()).toEqual(['community']);
  await call.setFilters({ filters: [] });
  expect(await outdated()).toEqual(['strength']);
});

test('an edit outdates only the analyses that it could change', async () => {
  const { call, outdated } = await openTowns();
  await call.analyse({ name: 'strength' });
  const edit = (change) => call.edit({ edit: change, acceptsLoss: true });
  await edit({ kind: 'set-values', subject: 'nodes', column: 'label', items: [0], value: 'Alder' });
  await edit({ kind: 'rename-column', subject: 'edges', column: 'weight', name: 'trade' });
  expect(await outdated()).toEqual([]);
  await edit({ kind: 'set-values', subject: 'edges', column: 'trade', items: [0], value: '9' });
  expect(await outdated()).toEqual(['strength']);
  await edit({ kind: 'delete', subject: 'nodes', items: [7] });
  expect(await outdated()).toEqual(['community', 'strength']);
});

test('a filter on an analysis does not feed back into it, and a degree filter counts what is left above it', async () => {
  const { call, state, leaders, outdated } = await openTowns();
  await call.analyse({ name: 'betweenness' });
  const before = await leaders('betweenness', 2);
  await call.setFilters({ filters: [range('nodes', 'betweenness', 0.1)] });
  expect(await outdated()).not.toContain('betweenness');
  await call.analyse({ name: 'betweenness' });
  expect(await leaders('betweenness', 5)).toEqual(before);

  await call.setFilters({ filters: [] });
  await call.analyse({ name: 'degree' });
  await call.setFilters({ filters: [range('edges', 'weight', 4), range('nodes', 'degree', 3)] });
  expect(await call.statistics()).toMatchObject({ nodes: 1, edges: 0 });
  expect(state.shown.nodeCount).toBe(1);
  expect((await leaders('degree', 5))[0][0]).toBe('Date');
});

test('a slow analysis answers with an estimate, which the exact values replace in the same step of undo', async () => {
  const { call, state, open } = startWorkspace();
  const length = 9001;
  const nodes = Array.from({ length }, (_, at) => ({ id: at, x: at, y: at % 2 }));
  const links = nodes.slice(1).map(({ id }) => ({ source: id - 1, target: id, km: 2 }));
  await open({ 'chain.json': JSON.stringify({ directed: false, nodes, links }) });
  const originOf = () => state.graph.nodeColumns.find(({ name }) => name === 'closeness')?.origin;
  await call.analyse({ name: 'closeness', parameters: { weight: 'km' }, hurried: true });
  await until(originOf);
  expect(originOf().estimate).toContain('from the paths of');
  await until(() => !originOf().estimate);
  const [{ id, value }] = await call.leaders({ column: 'closeness', limit: 1 });
  expect([id, 1 / value]).toEqual(['4500', expect.closeTo(4501, 6)]);
  await call.undo();
  await until(() => !originOf());
});
