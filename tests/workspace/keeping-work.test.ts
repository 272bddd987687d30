import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { loadProject } from '../../src/formats/project/project-file';
import { latticeText, scratchFolder, startWorkspace, TOWNS, until } from './support';

const FIXTURES = fileURLToPath(new URL('../fixtures/project', import.meta.url));
const EDGES = { 'edges.csv': 'source,target\na,b\nb,c\nc,d\nd,e\n' };
const PARTLY_PLACED = { 'nodes.csv': 'id,x,y\na,0,0\nb,5,1\nc,7,9\nd,,\ne,,\n', ...EDGES };

const jobOf = ({ workspace: { jobs } }, kind) => jobs.find(jobs.summaries.find((job) => job.kind === kind).id);
const columnNames = ({ state }) => state.graph.nodeColumns.map(({ name }) => name);

async function opened(files, folder?) {
  const app = startWorkspace(folder);
  await app.open(files);
  return app;
}

test('a recovery copy made during a pass runs that pass again, to the same result', async () => {
  const first = await opened(TOWNS);
  const adding = first.call.addLayer({ pass: { kind: 'even' } });
  jobOf(first, 'layout').give('pause');
  await adding;
  await first.workspace.autosave.catchUp();
  const second = startWorkspace(first.folder);
  jobOf(first, 'layout').give('run');
  const recovered = second.call.recover();
  await Promise.all([first.settle(), recovered]);
  await second.settle();
  expect(second.state.layers.map(({ status }) => status)).toEqual(['done', 'done']);
  expect(await second.positionsOf(2)).toEqual(await first.positionsOf(2));
  expect(await second.positionsOf(2)).not.toEqual(await second.positionsOf(1));
});

test('a layout tells its forces while it runs, and keeps them when it is stopped', async () => {
  const app = await opened({ 'lattice.txt': latticeText(8) });
  const pass = { kind: 'layout', emphasis: 'neighbourhoods', iterations: 100_000_000 };
  const layerId = await app.call.addLayer({ pass });
  const before = String(await app.positionsOf(1));
  await until(async () => String(await app.positionsOf(layerId)) !== before);
  expect(app.state.layers[1]).toMatchObject({ running: true, forces: { locality: 1 } });
  jobOf(app, 'layout').give('stop');
  await app.settle();
  const { layers } = await loadProject(join(app.folder, await app.call.save({})));
  expect(layers[1]).toMatchObject({ status: 'stopped', forces: { locality: 1 } });
});

test('a refinement keeps its weights and forces when its layout is deleted', async () => {
  const { state, call, settle } = await opened(TOWNS);
  const root = await call.addLayer({ pass: { kind: 'layout', weighted: true, alpha: 0.07 } });
  const child = await call.addLayer({ pass: { kind: 'even' } });
  await settle();
  await call.deleteLayer({ layerId: root });
  await call.rerunLayer({ layerId: child });
  await settle();
  expect(state.layers[1]).toMatchObject({ parentId: null, weighted: true, forces: { alpha: 0.07 } });
});

test('an analysis renews its own column after reopening, and never the file’s', async () => {
  const first = await opened({ 'nodes.csv': 'id,degree\na,90\nb,80\n', ...EDGES });
  for (const name of ['pageRank', 'degree', 'preservation']) await first.call.analyse({ name });
  const names = ['degree', 'community', 'pagerank', 'degree 2', 'neighbours kept'];
  expect(columnNames(first)).toEqual(names);

  const second = await opened({ [await first.call.save({})]: null }, first.folder);
  for (const name of ['degree', 'preservation', 'community']) await second.call.analyse({ name });
  await second.call.analyse({ name: 'pageRank', parameters: { damping: 0 } });
  expect(columnNames(second)).toEqual(names);
  const values = Object.fromEntries((await second.call.inspect({ node: 0 })).attributes.map((a) => [a.name, a.value]));
  expect(values).toMatchObject({ degree: 90, 'degree 2': 1, pagerank: 1 / 5 });
  await expect(second.call.analyse({ name: 'pageRank', parameters: { damping: 2 } })).rejects.toThrow('from 0 to 0.99');
});

test('running a partly placed file’s layer again keeps the file’s positions, also after reopening', async () => {
  const first = await opened(PARTLY_PLACED);
  const positions = await first.positionsOf();
  expect([...positions.subarray(0, 6)]).toEqual([0, 0, 5, 1, 7, 9]);
  const second = await opened({ [await first.call.save({})]: null }, first.folder);
  for (const app of [first, second]) {
    await app.call.rerunLayer({ layerId: 1 });
    await app.settle();
    expect(await app.positionsOf()).toEqual(positions);
  }
});

test('a position too far out to start from is said to be, and the graph can still be laid out and saved', async () => {
  const app = startWorkspace();
  await app.call.open({ files: app.choose({ 'nodes.csv': 'id,x,y\na,1e38,0\nb,5,1\nc,7,9\nd,,\n', ...EDGES }) });
  await app.settle();
  expect(app.notices.find(({ level }) => level === 'error').text).toContain("A node's x is 1e+38");
  await app.call.addLayer({ pass: { kind: 'layout' } });
  await app.settle();
  const { layers } = await loadProject(join(app.folder, await app.call.save({})));
  expect(layers.map(({ status }) => status)).toEqual(['stopped', 'done']);
});

test('an export never destroys the file that the graph came from', async () => {
  const { call, client, folder } = await opened(EDGES);
  expect(await call.exportFile({ format: 'nodes', theme: 'light' })).toBe('edges-export.csv');
  client.chooseTarget = async () => ({ path: join(folder, 'edges.csv') });
  await expect(call.exportFile({ format: 'nodes', theme: 'light' })).rejects.toThrow('would lose its edges');
  expect(readFileSync(join(folder, 'edges.csv'), 'utf8')).toBe(EDGES['edges.csv']);
});

test('a project that another process changed is replaced only when that is asked for, even after a crash', async () => {
  const ours = await opened(TOWNS);
  const name = await ours.call.save({});
  const theirs = await opened({ [name]: null }, ours.folder);
  await theirs.call.renameLayer({ layerId: 1, name: 'Theirs' });
  await theirs.call.save({});
  const savedName = async () => (await loadProject(join(ours.folder, name))).layers[0].name;

  await ours.call.renameLayer({ layerId: 1, name: 'Ours' });
  await expect(ours.call.save({})).rejects.toMatchObject({ name: 'ChangedElsewhere' });
  expect(ours.state.unsaved).toBe(true);
  await ours.workspace.close('keep');
  const recovered = startWorkspace(ours.folder);
  await recovered.call.recover();
  await expect(recovered.call.save({})).rejects.toThrow('was changed by another program');
  expect(await savedName()).toBe('Theirs');

  await recovered.call.save({ overwrite: true });
  await Promise.all([recovered.call.save({}), recovered.call.save({})]);
  expect(await savedName()).toBe('Ours');
});

test('coordinates keep their digits through a project and a filter', async () => {
  const first = await opened({ 'nodes.csv': 'id,x,y\na,1,1\nb,2,2\nc,3,3\nd,4,4\ne,12.3456789012,5\n', ...EDGES });
  await first.call.setFilters({ filters: [{ kind: 'neighbourhood', enabled: true, nodes: [4], hops: 1 }] });
  const { call, folder } = await opened({ [await first.call.save({})]: null }, first.folder);
  const name = await call.exportFile({ format: 'json', theme: 'light' });
  const { nodes } = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  expect(nodes.map(({ attributes }) => attributes.x)).toEqual([4, 12.3456789012]);
});

test('a compressed project opens whole, and is never saved over', async () => {
  const first = await opened(TOWNS);
  await first.call.renameLayer({ layerId: 1, name: 'Mine' });
  const packed = gzipSync(readFileSync(join(first.folder, await first.call.save({}))));
  const second = await opened({ 'towns.heavytail.gz': packed });
  expect(await second.call.previewTables({ files: second.choose({ 'towns.heavytail.gz': null }) })).toEqual([]);
  expect(second.state).toMatchObject({ graph: { nodeCount: 8 }, layers: [{ name: 'Mine' }] });
  expect(await second.call.save({})).toBe('nodes.heavytail');
  const files = second.choose({ 'cut.gz': packed.subarray(0, packed.length - 99) });
  await expect(second.call.open({ files })).rejects.toThrow('cut.gz');
});

test('stopping a filter goes back to the filters on show, so that the window and an export agree', async () => {
  const app = await opened(TOWNS);
  const { state, call, folder } = app;
  const largest = { kind: 'largest-component', enabled: true };
  const near = { kind: 'neighbourhood', enabled: true, nodes: [0], hops: 1 };
  await call.setFilters({ filters: [largest] });
  await app.settle();
  const setting = call.setFilters({ filters: [largest, near] });
  jobOf(app, 'filter').give('stop');
  await setting;
  const table = readFileSync(join(folder, await call.exportFile({ format: 'nodes', theme: 'light' })), 'utf8');
  expect(state).toMatchObject({ filters: [largest, { ...near, enabled: false }], shown: { nodeCount: 6 } });
  expect(table.trim().split('\n')).toHaveLength(1 + 6);
  await call.undo();
  await until(() => state.shown.nodeCount === 3);
});

test('the visible graph follows a document whose edges have changed', async () => {
  const { workspace, call, settle } = await opened(TOWNS);
  const { history, document } = workspace.session;
  const graph = { ...document.graph, targets: document.graph.targets.map((node) => (node === 7 ? 0 : node)) };
  history.commit('Rewire', { ...document, graph });
  await workspace.session.filtering.settled();
  expect((await call.inspect({ node: 6 })).neighbours.map(({ id }) => id)).toEqual(['a']);
  await call.undo();
  await settle();
  expect((await call.inspect({ node: 6 })).neighbours.map(({ id }) => id)).toEqual(['h']);
});

// Release 1 wrote these from the kitchen sample. Never write them again: they stand for what users already have.
describe('what release 1 stored', () => {
  const fixture = (name) => ({ [name]: readFileSync(join(FIXTURES, name)) });

  test('a project of the command opens, weighted throughout, and its analysis is renewed', async () => {
    const app = await opened(fixture('version-1-command.heavytail'));
    const forces = { alpha: 0.1, beta: 8, gamma: 2, locality: 0 };
    expect(app.state.layers).toMatchObject(
      ['t-FDP', 'Even out', 'Focus: lime'].map((name) => ({ name, status: 'done', weighted: true, forces })),
    );
    const names = columnNames(app);
    expect(await app.call.analyse({ name: 'pageRank' })).toBe('pagerank');
    expect(columnNames(app)).toEqual(names);
    const stored = await app.positionsOf(1);
    await app.call.rerunLayer({ layerId: 1 });
    await app.settle();
    expect(app.state.layers[0].forces).toEqual(forces);
    expect(await app.positionsOf(1)).toEqual(stored);
  });

  test('a recovery copy comes back whole, and still knows which nodes its file placed', async () => {
    const folder = scratchFolder();
    const copy = join(folder, 'data/autosave/version-1-recovery.heavytail');
    mkdirSync(join(copy, '..'), { recursive: true });
    copyFileSync(join(FIXTURES, 'version-1-recovery.heavytail'), copy);
    const note = JSON.parse(readFileSync(join(FIXTURES, 'version-1-recovery.heavytail.json'), 'utf8'));
    writeFileSync(`${copy}.json`, JSON.stringify({ ...note, pid: process.pid }));
    const app = startWorkspace(folder);
    const { state, call } = app;
    await call.recover();
    await app.settle();
    expect(state).toMatchObject({ pinned: [3], shown: { nodeCount: 23 }, unsaved: true, recovery: null });
    expect([...(await app.positionsOf()).subarray(6, 8)]).toEqual([5, 6]);
    expect(await call.analyse({ name: 'preservation' })).toBe('neighbours kept');

    const placed = async () => [...(await app.positionsOf(1))].filter((_, at) => (at >> 1) % 5 > 0);
    const before = await placed();
    await call.setFilters({ filters: [] });
    await call.rerunLayer({ layerId: 1 });
    await app.settle();
    expect(await placed()).toEqual(before);
  });

  test('a project whose positions overflowed opens again, with that layer marked', async () => {
    const { state } = await opened(fixture('version-1-overflowed.heavytail'));
    expect(state).toMatchObject({ graph: { nodeCount: 133 }, layers: [{ status: 'stopped' }] });
  });

  test('scores that were stored without their adjustment are measured again', async () => {
    const { state, call, settle } = await opened(fixture('version-1.heavytail'));
    await call.setFilters({ filters: [] });
    await settle();
    expect(state.layers[0].scores.np1).toHaveProperty('adjusted');
  });
});
