import { expect, test } from 'vitest';
import { DEFAULT_LAYOUT, DEFAULT_MODEL } from '../../src/core/layout/options';
import { withMoves } from '../../src/core/scene/model/moves';
import { SHAPES } from '../../src/core/scene/model/shapes';
import { latticeText, startWorkspace, until } from './support';

/** Runs until it is stopped, so that no test depends on catching a pass in time. */
const ENDLESS = { kind: 'custom', alpha: 0.02, beta: 8, gamma: 3, iterations: 100_000_000 };

async function openLattice() {
  const app = startWorkspace();
  await app.open({ 'lattice.txt': latticeText(8) });
  const layer = (id) => app.state.layers.find((candidate) => candidate.id === id);
  const nextFrame = async (layerId) => {
    const { revision } = await app.call.positions({ layerId });
    await until(() => layer(layerId).revision !== revision);
  };
  const passJob = () => app.state.jobs.find(({ kind }) => kind === 'layout');
  return { ...app, layer, nextFrame, passJob };
}

test('layers branch, take their turn, and leave their parents as they were', async () => {
  const { state, call, settle, positionsOf } = await openLattice();
  const root = await positionsOf();
  const even = await call.addLayer({ pass: { kind: 'even' } });
  await call.addLayer({ pass: { kind: 'clusters' } });
  await call.addLayer({ pass: { kind: 'even' }, parentId: 1 });
  await call.addLayer({ pass: { kind: 'force-atlas-2', iterations: 30 }, parentId: 1 });
  await settle();
  expect(state.layers.map(({ name, parentId }) => [name, parentId])).toEqual([
    ['t-FDP', null],
    ['Even out', 1],
    ['Reveal clusters', even],
    ['Even out 2', 1],
    ['ForceAtlas2', 1],
  ]);
  const all = await Promise.all(state.layers.map(({ id }) => positionsOf(id)));
  expect(all[0]).toEqual(root);
  expect(all[3]).toEqual(all[1]);
  expect(new Set(all.map(String)).size).toBe(4);
});

test('a window is sent only the nodes that lie elsewhere than in the positions that it holds', async () => {
  const { call, settle, positionsOf } = await openLattice();
  const held = await call.positions({ layerId: 1 });
  await call.moveNodes({ nodes: [7, 3], to: [70, 71, 30, 31] });
  const { moves, positions, revision } = await call.positions({ layerId: 1, held: held.revision });
  expect(positions).toBeUndefined();
  expect(moves).toEqual({ nodes: Uint32Array.of(3, 7), to: Float32Array.of(30, 31, 70, 71) });
  expect(withMoves(held.positions, moves)).toEqual(await positionsOf());

  const even = await call.addLayer({ pass: { kind: 'even' } });
  await settle();
  for (const known of [revision, 1e9]) {
    expect((await call.positions({ layerId: even, held: known })).positions).toEqual(await positionsOf(even));
  }
});

test('every change is undone and redone exactly', async () => {
  const { state, call, settle, positionsOf } = await openLattice();
  const look = async () => {
    await settle();
    const { graph, layers, appearance, filters, pinned, shown } = state;
    return {
      graph,
      layers: layers.map(({ id, parentId, name }) => [id, parentId, name]),
      appearance,
      filters,
      pinned,
      shown,
      at: await positionsOf(),
    };
  };
  const changes = [
    () => call.addLayer({ pass: { kind: 'even' } }),
    () => call.renameLayer({ layerId: 2, name: 'Mine' }),
    () => call.moveNodes({ nodes: [3], to: [50, 60], pin: true }),
    () => call.rerunLayer({ layerId: 2, pass: { kind: 'clusters' } }),
    () => call.analyse({ name: 'degree', colour: true }),
    () => call.setFilters({ filters: [{ kind: 'neighbourhood', nodes: [0], hops: 2, enabled: true }] }),
    () => call.deleteLayer({ layerId: 1 }),
  ];
  const looks = [await look()];
  for (const change of changes) {
    await change();
    looks.push(await look());
    expect(looks.at(-1)).not.toEqual(looks.at(-2));
  }
  for (const [move, expected] of [
    [call.undo, looks.slice(0, -1).reverse()],
    [call.redo, looks.slice(1)],
  ]) {
    for (const wanted of expected) {
      await move();
      expect(await look()).toEqual(wanted);
    }
  }
});

test('a pass shows frames, pauses, and keeps what it reached when stopped', async () => {
  const { call, layer, nextFrame, passJob, positionsOf, settle } = await openLattice();
  const layerId = await call.addLayer({ pass: ENDLESS });
  for (let frame = 0; frame < 3; frame++) await nextFrame(layerId);
  await call.pauseJob({ jobId: passJob().id, paused: true });
  expect(passJob().paused).toBe(true);
  expect((await call.search({ query: '3-3' })).hits[0].id).toBe('3-3');
  await expect(call.moveNodes({ nodes: [0], to: [0, 0] })).rejects.toThrow('finish, or stop it');
  await call.stopJob({ jobId: passJob().id });
  await settle();
  expect(layer(layerId).running).toBe(false);
  expect(await positionsOf(layerId)).not.toEqual(await positionsOf(1));
});

test('undo ends a running pass, and redo starts it again', async () => {
  const { state, call, nextFrame, passJob, settle } = await openLattice();
  const layerId = await call.addLayer({ pass: ENDLESS });
  await nextFrame(layerId);
  await call.undo();
  await settle();
  expect(state.layers).toHaveLength(1);
  await call.redo();
  await nextFrame(layerId);
  expect(passJob().title).toBe('Custom');
});

test('the newest move of a slider wins, and the whole drag is one step', async () => {
  const { state, call, settle, positionsOf } = await openLattice();
  const last = { kind: 'custom', ...DEFAULT_MODEL, gamma: 4 };
  const layerId = await call.addLayer({ pass: ENDLESS, gesture: 'drag' });
  for (const pass of [{ ...ENDLESS, gamma: 3.5 }, last]) await call.rerunLayer({ layerId, pass, gesture: 'drag' });
  await call.addLayer({ pass: last, parentId: 1 });
  await settle();
  expect(await positionsOf(layerId)).toEqual(await positionsOf());
  await call.undo();
  await call.undo();
  expect(state.layers).toHaveLength(1);
});

test('a focus does not wait for the pass before it', async () => {
  const { state, call, nextFrame, settle } = await openLattice();
  await nextFrame(await call.addLayer({ pass: ENDLESS }));
  await call.addLayer({ pass: { kind: 'focus', nodes: [0] } });
  await settle();
  expect(state.layers.map(({ name }) => name)).toEqual(['t-FDP', 'Custom', 'Focus: 0-0']);
});

test('a pinned node stays where it was dragged through a new layout', async () => {
  const { call, settle, positionsOf } = await openLattice();
  await call.moveNodes({ nodes: [2], to: [40, -25], pin: true });
  const dragged = await positionsOf();
  await call.addLayer({ pass: { kind: 'layout', ...DEFAULT_LAYOUT, seed: 5 } });
  await settle();
  const positions = await positionsOf();
  expect([...positions.subarray(4, 6)]).toEqual([40, -25]);
  expect(positions).not.toEqual(dragged);
});

test('a pass that fails says why, and leaves neither a layer nor a step', async () => {
  const { state, call, notices, settle } = await openLattice();
  await call.setFilters({ filters: [{ kind: 'neighbourhood', nodes: [0], hops: 1, enabled: true }] });
  await call.addLayer({ pass: { kind: 'focus', nodes: [63] } });
  await settle();
  expect(notices).toEqual([{ level: 'error', text: 'The filters hide the nodes to focus on.' }]);
  expect(state.layers).toHaveLength(1);
  expect(state.history).toEqual({ undo: 'Change filters', redo: null });
});

test('a stopped Auto-tune adds its best so far, which a re-run reproduces', async () => {
  const { state, call, layer, nextFrame, settle, positionsOf } = await openLattice();
  await call.autoTune({ balance: 1, seconds: 3600 });
  await nextFrame(2);
  for (const { id } of state.jobs.filter(({ kind }) => kind === 'tune')) await call.stopJob({ jobId: id });
  await settle();
  expect(layer(2)).toMatchObject({ name: 'Auto-tune', parentId: 1, origin: { kind: 'custom' } });
  const tuned = await positionsOf(2);
  await call.rerunLayer({ layerId: 2 });
  await settle();
  expect(await positionsOf(2)).toEqual(tuned);
});

test('Separate leaves room for the corners of shapes', async () => {
  const nodes = Array.from({ length: 60 }, (_, node) => `${node},kind ${node % 3}`);
  const edges = nodes.flatMap((_, a) => nodes.slice(0, a).map((_, b) => `${a},${b}`));
  const { call, state, open, settle, positionsOf, workspace } = startWorkspace();
  await open({ 'nodes.csv': `id,kind\n${nodes.join('\n')}`, 'edges.csv': `source,target\n${edges.join('\n')}` });
  const { appearance } = state;
  const look = { ...appearance.nodes, size: { kind: 'fixed', scale: 5 }, shape: { column: 'kind' } };
  await call.setAppearance({ appearance: { ...appearance, nodes: look } });
  await call.addLayer({ pass: { kind: 'separate' } });
  await settle();
  const [xy, { radius }] = [await positionsOf(), workspace.session.document.layers[1]];
  const { sizes, shapes } = (await call.scene({ theme: 'light' })).scene.nodes;
  const reachOf = (node) => radius * sizes[node] * SHAPES[shapes[node]].reach;
  const gaps = edges.map((edge) => {
    const [a, b] = edge.split(',').map(Number);
    return Math.hypot(xy[2 * a] - xy[2 * b], xy[2 * a + 1] - xy[2 * b + 1]) / (reachOf(a) + reachOf(b));
  });
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(1);
  expect(Math.min(...gaps)).toBeLessThan(1.2);
});
