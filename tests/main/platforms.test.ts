import { homedir } from 'node:os';
import { afterEach, expect, test, vi } from 'vitest';

const electron = vi.hoisted(() => ({
  app: { name: 'Heavytail', getPath: vi.fn(), commandLine: { hasSwitch: vi.fn() } },
  dialog: { showOpenDialog: vi.fn(async () => ({ filePaths: [] })) },
  Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
}));
vi.mock('electron', () => electron);
afterEach(() => (vi.restoreAllMocks(), vi.unstubAllEnvs(), vi.resetModules()));

const KEYS = { undo: 'Z', redo: 'Shift+Z', 'select-all': 'A', copy: 'C' };
const ITEMS = Object.entries(KEYS).map(([id, key]) => {
  return { id, label: id, menu: 'Edit', accelerator: `CmdOrCtrl+${key}`, enabled: true };
});

/** Each item of the Edit menu as its role, or as its id and key. */
async function editMenuOn(platform, typing) {
  vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
  const { showMenu } = await import('../../src/main/menu');
  showMenu({ items: ITEMS, typing, recent: [] });
  const { submenu } = electron.Menu.setApplicationMenu.mock.lastCall[0].find(({ label }) => /Edit/.test(label));
  return submenu
    .filter(({ type }) => type !== 'separator')
    .map((item) => item.role ?? `${item.id} ${item.accelerator}`);
}

test('on macOS a text field gets the editing keys, and the graph gets them otherwise', async () => {
  const clipboard = ['copy undefined', 'cut', 'copy', 'paste'];
  expect(await editMenuOn('darwin', true)).toEqual(['undo', 'redo', 'selectAll', ...clipboard]);
  expect(await editMenuOn('darwin', false)).toEqual([
    'undo CmdOrCtrl+Z',
    'redo CmdOrCtrl+Shift+Z',
    'select-all CmdOrCtrl+A',
    ...clipboard,
  ]);
});

test('elsewhere the menu takes no keys, so it stays as it is', async () => {
  expect((await editMenuOn('win32', true)).slice(0, 4)).toEqual(
    ITEMS.map(({ id, accelerator }) => `${id} ${accelerator}`),
  );
});

test('dialogs start in the home folder where Documents cannot be reached', async () => {
  electron.app.getPath.mockImplementation(() => {
    throw new Error("Failed to get 'documents' path");
  });
  const { Dialogs } = await import('../../src/main/dialogs');
  await new Dialogs({}).chooseFiles([]);
  expect(electron.dialog.showOpenDialog.mock.lastCall[1].defaultPath).toBe(homedir());
});

test('an AppImage says so when it runs without the sandbox', async () => {
  const { sandboxWarning } = await import('../../src/main/security');
  vi.stubEnv('APPIMAGE', 'Heavytail.AppImage');
  expect(sandboxWarning()).toBeUndefined();
  electron.app.commandLine.hasSwitch.mockImplementation((name) => name === 'no-sandbox');
  expect(sandboxWarning()).toContain('without Chromium’s sandbox');
});
