import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { latticeText, startWorkspace, TOWNS, until } from './support';

async function opened(files = TOWNS) {
  const app = startWorkspace();
  await app.open(files);
  const rows = async (subject) => {
    const names = app.state.graph[subject === 'nodes' ? 'nodeColumns' : 'edgeColumns'].map(({ name }) => name);
    const page = await app.call.tablePage({ subject, offset: 0, limit: 100 });
    const shown = (cells) => cells.filter((_, at) => names[at] !== 'community').map((cell) => cell ?? '-');
    return page.rows.map(({ ids, cells }) => [...ids, ...shown(cells)].join(' '));
  };
  const edit = (edit, acceptsLoss = false) => app.call.edit({ edit, acceptsLoss });
  const joinFile = async (text, changes = {}) => {
    const [file] = app.choose({ 'more.csv': text });
    const { choices } = await app.call.planJoin({ file });
    return (await app.call.join({ file, choices: { ...choices, ...changes } })).summary;
  };
  return { ...app, rows, edit, joinFile };
}

const SIZE = { subject: 'nodes', column: 'size_km' };

test('values are read as their column holds them, for some rows or all that are shown', async () => {
  const { call, state, edit, rows } = await opened({
    'mail.csv': 'source,target,time,n\na,b,1082040961,1\nb,c,1082040962,2\n',
  });
  const set = (column, items, value) => edit({ kind: 'set-values', subject: 'edges', column, items, value });
  await set('time', [0], '2004-05-01 12:00');
  await expect(set('time', [0], 'soon')).rejects.toThrow('"soon" is not a date');
  await call.setFilters({ filters: [{ kind: 'range', enabled: true, subject: 'edges', column: 'n', min: 2, max: 9 }] });
  await set('n', {}, '2.5');
  await call.setFilters({ filters: [] });
  expect(await rows('edges')).toEqual(['a b 1083412800 1', 'b c 1082040962 2.5']);
  expect(state.graph.edgeColumns.map(({ type, time }) => [type, time])).toEqual([
    ['integer', 'seconds'],
    ['number', undefined],
  ]);
  await edit({ kind: 'set-values', subject: 'nodes', column: 'label', items: [1], value: 'Bea' });
  expect(await rows('nodes')).toEqual(['a -', 'b Bea', 'c -']);
});

test('rules, filters and recipes follow a column, and a retype that loses values needs consent', async () => {
  const { call, state, edit, rows, settle, workspace, positionsOf } = await opened();
  const { appearance } = state;
  const colour = { kind: 'ramp', column: 'size_km', palette: 'viridis' };
  await call.setAppearance({ appearance: { ...appearance, nodes: { ...appearance.nodes, colour } } });
  await call.setFilters({ filters: [{ kind: 'category', enabled: true, ...SIZE, values: [4], exclude: true }] });
  await call.addLayer({ pass: { kind: 'even' } });
  await call.addLayer({ pass: { kind: 'place', x: 'size_km', y: 'community' } });
  await settle();
  const places = [...(await positionsOf())];
  await edit({ kind: 'rename-column', ...SIZE, name: 'area' });
  expect(workspace.session.document.layers.slice(1)).toMatchObject([
    { inputs: { filters: [{ column: 'area' }] } },
    { origin: { x: 'area' } },
  ]);
  expect(state.appearance.nodes.colour).toEqual({ ...colour, column: 'area' });
  await expect(edit({ kind: 'rename-column', subject: 'nodes', column: 'area', name: 'coast' })).rejects.toThrow(
    'already',
  );

  const area = { subject: 'nodes', column: 'area' };
  await edit({ kind: 'retype-column', ...area, type: 'text' });
  expect([state.appearance.nodes.colour.kind, state.filters[0].values]).toEqual(['category', ['4']]);
  expect(await rows('nodes')).toHaveLength(7);
  await edit({ kind: 'set-values', ...area, items: [0], value: 'vast' });
  const back = { kind: 'retype-column', ...area, type: 'integer' };
  await expect(edit(back)).rejects.toThrow('1 value would be lost or changed: "vast" would become empty');
  await edit(back, true);
  expect((await rows('nodes')).slice(0, 2)).toEqual(['a Ash - yes', 'b Birch 1 yes']);
  await edit({ kind: 'delete-column', ...area });
  expect([state.filters, state.appearance.nodes.colour, [...(await positionsOf())]]).toEqual([
    [],
    { kind: 'auto' },
    places,
  ]);
});

test('duplicates merge with their values and weights, and what is deleted is not in the project', async () => {
  const { call, edit, rows, folder } = await opened({
    'nodes.csv': 'id,label,age\n1,José Ruiz,\n2,jose  ruiz,40\n3,Ann,7\n4,Secret,\n',
    'edges.csv': 'source,target,weight\n1,3,1\n2,3,2\n3,1,4\n1,2,8\n1,1,16\n4,3,32\n',
  });
  await edit({ kind: 'merge-duplicates', column: 'label', loosely: true, combineEdges: true }, true);
  await edit({ kind: 'delete', subject: 'nodes', items: [2] });
  expect(await rows('nodes')).toEqual(['1 José Ruiz 40', '3 Ann 7']);
  expect(await rows('edges')).toEqual(['1 3 3', '3 1 4', '1 1 16']);
  expect(readFileSync(join(folder, await call.save({})), 'utf8')).not.toContain('Secret');
});

test('repeated edges with no weights are counted, whichever way an undirected one runs', async () => {
  const { edit, rows } = await opened({ 'chat.txt': 'a b\nb a\nb c\na b\nc c\nc c\n' });
  await edit({ kind: 'merge-repeated-edges' });
  expect(await rows('edges')).toEqual(['a b 3', 'b c 1', 'c c 2']);
});

test('a table joins by the column that matches, and more edges bring their nodes', async () => {
  const { state, rows, joinFile, positionsOf } = await opened();
  const before = [...(await positionsOf())];
  expect(await joinFile('x,town,coast,founded\n1,Birch,far,1900-05-01\n2,Ash,,1901-06-02\n3,Yew,near,\n')).toMatch(
    /2 of its 3 keys.*"Yew", left out/,
  );
  expect((await rows('nodes')).slice(0, 3)).toEqual([
    'a Ash 5 yes 2 - 1901-06-02',
    'b Birch 1 yes 1 far 1900-05-01',
    'c Cedar 9 no - - -',
  ]);
  expect(state.graph.nodeColumns.at(-1).time).toBe('date');
  await joinFile('id,size_km\nb,1.5\nc,\n', { replaces: true });
  expect((await rows('nodes')).slice(1, 3).map((row) => row.split(' ')[2])).toEqual(['1.5', '9']);
  await joinFile('source,target,weight,way\nh,z,0.5,ferry\n');
  expect((await rows('edges')).slice(-2)).toEqual(['g h 8 -', 'h z 0.5 ferry']);
  const after = [...(await positionsOf())];
  expect([after.slice(0, 16), after.slice(16).map(Number.isFinite)]).toEqual([before, [true, true]]);
  await expect(joinFile('id,n\nq,1\nr,2\n')).rejects.toThrow('Nothing in the table matches');
});

test('a joined table of words has a header if its first row names no node', async () => {
  const { state, joinFile } = await opened();
  expect(await joinFile('mayor,town\nAda,Ash\nBo,Birch\n')).toMatch(/^2 of its 2 keys.*"mayor"/);
  expect(await joinFile('Cy,Ash\nDi,Birch\nEd,Cedar\n')).toMatch(/^3 of its 3 keys/);
  expect(state.graph.nodeColumns.at(-2).name).toBe('mayor');
});

test('a deletion during a pass restarts it, and a second one by the old indices is refused', async () => {
  const { call, state, edit, settle, positionsOf, notices } = await opened({ 'grid.txt': latticeText(12) });
  const { numbering } = state.graph;
  await call.addLayer({ pass: { kind: 'custom', alpha: 0.02, beta: 8, gamma: 3, iterations: 100_000_000 } });
  const deletion = { kind: 'delete', subject: 'nodes', items: [0] };
  const [first, second] = await Promise.allSettled([edit(deletion), edit(deletion)]);
  expect([first.status, second.reason.message]).toEqual(['fulfilled', expect.stringContaining('changed before')]);
  await expect(call.edit({ edit: deletion, numbering })).rejects.toThrow('changed before');
  expect([...(await call.followNodes({ numbering, nodes: [0, 5] })).nodes]).toEqual([4]);
  const carried = String(await positionsOf());
  await until(async () => String(await positionsOf()) !== carried);
  await call.stopJob({ jobId: state.jobs.find(({ kind }) => kind === 'layout').id });
  await settle();
  expect(await positionsOf()).toHaveLength(2 * 143);
  await call.undo();
  expect([state.graph.numbering, (await positionsOf()).length, notices]).toEqual([numbering, 2 * 144, []]);
});
