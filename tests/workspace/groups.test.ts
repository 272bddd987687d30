import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { heroesTables, pagesTables, TOPICS } from '../support/grouped-tables';
import { startWorkspace } from './support';

const COMMUNITY = { column: 'community' };

async function opened(files) {
  const app = startWorkspace();
  await app.open(files);
  return app;
}

async function reopened({ call, folder }) {
  const name = await call.save({ as: true });
  const app = startWorkspace(folder);
  await app.open({ [name]: null });
  return app;
}

const nodeOf = async ({ call }, query) => (await call.search({ query })).hits[0].node;

test('the label chosen under Appearance reaches search, the inspector, lists, layers and the names of groups', async () => {
  const app = await opened(pagesTables('about'));
  const { call, state } = app;
  const node = await nodeOf(app, 'Bakery 1');
  await call.addLayer({ pass: { kind: 'focus', nodes: [node] } });
  await app.settle();
  expect(state.layers[1].name).toBe('Focus: p0-1');

  const { nodes, edges } = state.appearance;
  await call.setAppearance({ appearance: { edges, nodes: { ...nodes, label: { kind: 'column', column: 'about' } } } });
  expect((await call.search({ query: 'p0-1' })).hits[0].label).toBe('Bakery 1');
  const { label, neighbours } = await call.inspect({ node });
  expect([label, neighbours[0].label]).toEqual(['Bakery 1', 'Golden Crust']);
  expect(await call.nodeNames({ nodes: [node] })).toEqual([{ node, id: 'p0-1', label: 'Bakery 1' }]);
  expect(state.layers[1].name).toBe('Focus: Bakery 1');
  await call.addLayer({ pass: { kind: 'focus', nodes: [neighbours[0].node] } });
  expect(state.layers[2].name).toBe('Focus: Golden Crust');
});

test('a summary counts what the filters leave, and finds the bridges', async () => {
  const app = await opened(pagesTables());
  const { call } = app;
  const summary = await call.summariseNodes({ ...COMMUNITY, value: 2 });
  expect(summary).toMatchObject({ size: 75, innerEdges: 3 * 74, outerEdges: 8, words: ['Embassy'] });
  expect(summary.leaders[0].label).toBe('Foreign Desk');
  expect(summary.typical).toEqual([
    { column: 'sort', kind: 'shares', shares: [{ value: 'office', share: 1, overall: 0.25 }] },
    { column: 'likes', kind: 'median', median: 200, overall: 200 },
  ]);
  expect(summary.links).toMatchObject([
    { value: 1, edges: 4, bridges: [{}, { label: 'Bakery 1' }] },
    { value: 3, edges: 4, bridges: [{ label: 'Embassy 1' }, {}] },
  ]);

  const filter = { kind: 'range', subject: 'nodes', column: 'likes', min: 200, max: 500, enabled: true };
  await call.setFilters({ filters: [filter] });
  const nodes = [...(await call.groupMembers({ ...COMMUNITY, value: 2 }))];
  expect(await call.summariseNodes({ ...COMMUNITY, nodes })).toMatchObject({ outerEdges: 4, links: [{ value: 3 }] });
  expect((await call.groups(COMMUNITY)).groups.map(({ size }) => size)).toEqual([75, 60, 45, 30]);
  await call.collapse(COMMUNITY);
  expect(app.state.graph).toMatchObject({ nodeCount: 4, edgeCount: 3 });
});

test('groups collapse, open in place and are renamed, and the way back survives saving', async () => {
  const first = await opened(pagesTables());
  const whole = await first.positionsOf();
  const colours = async ({ call }) => (await call.scene({ theme: 'light' })).scene.nodes.colours;
  const leadersColour = (await colours(first))[await nodeOf(first, 'Foreign Desk')];
  expect(first.state.convergence).not.toBeNull();
  await first.call.collapse(COMMUNITY);
  expect(first.state.convergence).toBeNull();
  expect(first.state.graph).toMatchObject({ nodeCount: 5, edgeCount: 4 });
  expect((await colours(first))[1]).toBe(leadersColour);

  await first.call.moveNodes({ nodes: [1], to: [500, -500] });
  const closed = await first.positionsOf();
  await first.call.setOpenGroups({ values: [2] });
  const open = await first.positionsOf();
  expect(first.state.graph.nodeCount).toBe(4 + 75);
  expect([...open.subarray(0, 8)]).toEqual([...closed.subarray(0, 2), ...closed.subarray(4)]);
  const middle = (axis) => open.filter((_, at) => at >= 8 && at % 2 === axis).sort()[37];
  expect([middle(0), middle(1)]).toEqual([500, -500]);
  const { leaders, links } = await first.call.summariseNodes({ ...COMMUNITY, value: 2 });
  expect([leaders[0].node, links[0].bridges[1].node]).toEqual([await nodeOf(first, 'Foreign Desk'), 0]);
  await first.call.renameGroup({ ...COMMUNITY, value: 1, name: 'Bread' });

  const { call, state, positionsOf, folder } = await reopened(first);
  expect((await call.inspect({ node: 0 })).label).toBe('Bread');
  await call.setOpenGroups({ values: [] });
  expect((await call.groups(COMMUNITY)).groups.map(({ size }) => size)).toEqual(TOPICS.map(({ size }) => size));
  await call.returnToSource();
  expect([state.graph.nodeCount, state.source, await positionsOf()]).toEqual([300, null, whole]);
  const name = await call.exportFile({ format: 'json', theme: 'light' });
  const { nodes } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  expect(nodes.filter(({ attributes }) => attributes['community name'] === 'Bread')).toHaveLength(90);
  await call.undo();
  expect(state.graph.nodeCount).toBe(5);
});

test('a projection gets its own layout and communities, which leave the graph behind it alone', async () => {
  const app = await opened(heroesTables());
  const { call, state } = app;
  const before = (await call.groups(COMMUNITY)).groups;
  const hero = { column: 'type', value: 'hero' };
  expect(await call.nodeKinds()).toMatchObject([
    { value: 'comic', count: 61 },
    { ...hero, count: 24 },
  ]);
  const { edges } = await call.projectionSize({ ...hero, minShared: 2 });
  await call.project({ ...hero, minShared: 2 });
  await expect.poll(() => state.graph.nodeColumns.map(({ name }) => name)).toContain('community');
  expect(state.graph).toMatchObject({ nodeCount: 24, edgeCount: edges });
  expect((await call.groups(COMMUNITY)).groups.map(({ size }) => size)).toEqual([8, 8, 8]);
  await call.undo();
  expect((await call.groups(COMMUNITY)).groups).toEqual(before);
  await expect(call.returnToSource()).rejects.toThrow('not made from another');
});
