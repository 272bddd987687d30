import { expect, test } from 'vitest';
import { latticeText, startWorkspace, TOWNS, until } from './support';

const EDGES = { 'edges.csv': 'source,target\na,b\nb,c\nc,d\n' };

test('opening is the whole job: laid out, charted, coloured and scored, with nothing to undo or save', async () => {
  const { state, open } = startWorkspace();
  await open({ 'lattice.txt': latticeText(12) });
  expect(state.graph).toMatchObject({ name: 'lattice', nodeCount: 144, edgeCount: 264 });
  expect(state.layers).toMatchObject([{ name: 't-FDP', running: false }]);
  expect(state.layers[0].scores.np1.value).toBeGreaterThan(0.8);
  expect(state.appearance.nodes.colour).toEqual({ kind: 'category', column: 'community' });
  expect(state.compute.backend).toBe('cpu');
  expect(state).toMatchObject({ history: { undo: null }, unsaved: false, recent: [{ name: 'lattice.txt' }] });
  await until(() => state.convergence.points.at(-1)?.fraction === 1);
  expect(state.convergence.points.length).toBeGreaterThan(5);
  expect(state.convergence.points.at(-1).np1).toBeCloseTo(state.layers[0].scores.np1.value, 2);
});

test('positions and colours that the file brings are kept', async () => {
  const { state, open, positionsOf } = startWorkspace();
  await open({ 'nodes.csv': 'id,x,y,color\na,0,0,red\nb,5,1,blue\nc,7,9,red\nd,-3,2,red\n', ...EDGES });
  expect(state.layers.map(({ origin }) => origin.kind)).toEqual(['file']);
  expect([...(await positionsOf())]).toEqual([0, 0, 5, 1, 7, 9, -3, 2]);
  expect(state.appearance.nodes.colour).toEqual({ kind: 'file' });
});

test('nodes that the file does not place are laid out around those that it does', async () => {
  const { open, positionsOf } = startWorkspace();
  await open({ 'nodes.csv': 'id,x,y\na,0,0\nb,5,1\nc,7,9\nd,,\n', ...EDGES });
  const positions = [...(await positionsOf())];
  expect(positions.slice(0, 6)).toEqual([0, 0, 5, 1, 7, 9]);
  expect(Math.hypot(positions[6] - 7, positions[7] - 9)).toBeLessThan(30);
});

test('positions that are all the same are no positions', async () => {
  const { state, open } = startWorkspace();
  await open({ 'nodes.csv': 'id,x,y\na,0,0\nb,0,0\nc,0,0\nd,0,0\n', ...EDGES });
  expect(state.layers.map(({ origin }) => origin.kind)).toEqual(['layout']);
});

test.each([0, 1, 3])('a graph of %i nodes and no edges opens', async (nodes) => {
  const { state, open, positionsOf } = startWorkspace();
  await open({ 'bare.mtx': `%%MatrixMarket matrix coordinate pattern symmetric\n${nodes} ${nodes} 0\n` });
  expect(state.graph.nodeCount).toBe(nodes);
  expect((await positionsOf()).filter(Number.isFinite).length).toBe(2 * nodes);
});

test('a failed open names the line and leaves the graph and its history as they were', async () => {
  const { state, call, open, choose } = startWorkspace();
  await open(TOWNS);
  await until(() => state.convergence.points.at(-1)?.fraction === 1);
  await call.renameLayer({ layerId: 1, name: 'Mine' });
  const before = structuredClone({ ...state });
  const files = choose({ 'broken.mtx': '%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 x\n' });
  await expect(call.open({ files })).rejects.toThrow(/broken.mtx, line 3/);
  expect({ ...state }).toEqual(before);
});

test('a table is previewed, and opens with the columns that the user corrected', async () => {
  const { state, call, choose } = startWorkspace();
  const files = choose({ 'mail.csv': 'source,target,copy\na,b,x\nb,c,x\n' });
  expect(await call.previewTables({ files })).toMatchObject([{ columnNames: ['source', 'target', 'copy'] }]);
  await call.open({ files, options: { table: { columns: { source: 'source', target: 'copy' } } } });
  const { rows } = await call.tablePage({ subject: 'edges', offset: 0, limit: 9 });
  expect(rows.map(({ ids }) => ids.join('>'))).toEqual(['a>x', 'b>x']);
  expect(state.report.files.map(({ key }) => key)).toEqual(files);
});

test('of two opens the newer wins', async () => {
  const { state, call, choose } = startWorkspace();
  const older = call.open({ files: choose({ 'older.txt': latticeText(40) }) });
  const outcomes = await Promise.allSettled([older, call.open({ files: choose({ 'newer.txt': 'a b' }) })]);
  expect(outcomes[0].reason.name).toBe('Cancelled');
  expect(state.graph.name).toBe('newer');
});
