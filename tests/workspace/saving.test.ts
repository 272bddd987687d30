import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startWorkspace, TOWNS } from './support';

const CAMERA = { x: 1, y: 2, span: 3 };

async function withWork() {
  const app = startWorkspace();
  await app.open(TOWNS);
  await app.call.moveNodes({ nodes: [1], to: [11, 12], pin: true });
  await app.call.setFilters({ filters: [{ kind: 'largest-component', enabled: true }] });
  await app.call.setCamera({ camera: CAMERA });
  return app;
}

async function expectWork({ state, settle, positionsOf }) {
  await settle();
  expect(state).toMatchObject({ pinned: [1], startCamera: CAMERA, shown: { nodeCount: 6 } });
  expect([...(await positionsOf()).subarray(2, 4)]).toEqual([11, 12]);
}

test('a saved project opens as it was left, and is saved again without a question', async () => {
  const first = await withWork();
  expect(first.state.unsaved).toBe(true);
  const name = await first.call.save({});
  expect(first.state.unsaved).toBe(false);

  const second = startWorkspace(first.folder);
  await second.open({ [name]: null });
  await expectWork(second);
  await second.call.renameLayer({ layerId: 1, name: 'Again' });
  second.client.chooseTarget = async () => undefined;
  expect(await second.call.save({ as: true })).toBeNull();
  expect(second.state.unsaved).toBe(true);
  expect(await second.call.save({})).toBe(name);
  await second.call.undo();
  expect(second.state.unsaved).toBe(true);
  await second.call.redo();
  expect(second.state.unsaved).toBe(false);
});

test('a save that fails says so, and the work stays unsaved and can be saved elsewhere', async () => {
  const { state, call, client, folder } = await withWork();
  const { chooseTarget } = client;
  client.chooseTarget = async () => ({ path: join(folder, 'no such folder', 'a.heavytail') });
  await expect(call.save({})).rejects.toThrow('a.heavytail');
  expect(state.unsaved).toBe(true);
  client.chooseTarget = chooseTarget;
  await call.save({});
  expect(state.unsaved).toBe(false);
});

test('work that was never saved is offered at the next start, until it is saved', async () => {
  const first = await withWork();
  await first.workspace.close('keep');

  const second = startWorkspace(first.folder);
  await second.call.exportFormats();
  expect(second.state.recovery.name).toBe(first.state.graph.name);
  await second.call.recover();
  await expectWork(second);
  expect(second.state).toMatchObject({ unsaved: true, recovery: null });
  expect(readdirSync(join(first.folder, 'data/autosave'))).toHaveLength(2);
  await second.call.save({});
  await second.workspace.close('keep');
  expect(readdirSync(join(first.folder, 'data/autosave'))).toEqual([]);
});

test('work that the user chose not to save is not offered again', async () => {
  const { workspace, folder } = await withWork();
  await workspace.autosave.catchUp();
  expect(readdirSync(join(folder, 'data/autosave'))).not.toEqual([]);
  await workspace.close('discard');
  expect(readdirSync(join(folder, 'data/autosave'))).toEqual([]);
});
