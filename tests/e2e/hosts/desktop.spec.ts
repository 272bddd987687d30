import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileWith, orchardFile } from '../explorer/orchard';
import { openOrchard, start } from '../explorer/user';
import { expectDrawnGraph } from '../support/drawn-graph';
import { SANDBOX_FLAGS } from '../support/electron-host';
import { expect, test } from '../support/fixtures';
import { needElectron, ROOT } from '../support/programs';

const PAIR = 'graph { left -- right }';

/** Gives whether there was such an item to click. */
function clickMenu({ Menu }, labels) {
  let item = { submenu: Menu.getApplicationMenu() };
  for (const wanted of labels)
    item = item?.submenu.items.find(({ label, enabled }) => enabled && label.replace(/^&/, '') === wanted);
  item?.click();
  return Boolean(item);
}

const closeWindow = ({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close();

test.describe('the desktop app', { tag: '@desktop' }, () => {
  test('gives the page no Node, no way out, and no file that the user did not choose', async ({ launch }) => {
    const { page, inMain, faults } = await openOrchard(launch);
    let connections = 0;
    const server = createServer((_, response) => response.end()).on('connection', () => connections++);
    await once(server.listen(0, '127.0.0.1').unref(), 'listening');
    const url = `http://127.0.0.1:${server.address().port}/`;

    const seen = await page.evaluate(
      async ([url, path]) => ({
        node: [typeof require, typeof process],
        fetched: await fetch(url).then(
          () => true,
          () => false,
        ),
        opened: window.open(url),
        forged: await window.heavytail.adopt([{ path }, new File([''], path)]),
        permission: await Notification.requestPermission(),
      }),
      [url, orchardFile()],
    );
    expect(seen).toEqual({
      node: ['undefined', 'undefined'],
      fetched: false,
      opened: null,
      forged: [],
      permission: 'denied',
    });
    await expect.poll(() => faults.join()).toContain('connect-src');
    expect(await inMain(({ net }, url) => net.fetch(url).catch(({ message }) => message), url)).toContain(
      'BLOCKED_BY_CLIENT',
    );
    const fromOtherWindow = await inMain(async ({ app, BrowserWindow }) => {
      const webPreferences = { preload: `${app.getAppPath()}/out/preload/index.cjs`, sandbox: true };
      const other = new BrowserWindow({ show: false, webPreferences });
      await other.loadURL('data:text/html,');
      return other.webContents.executeJavaScript('heavytail.choose().catch(({ message }) => message)');
    });
    expect(fromOtherWindow).toContain('This sender may not use the workspace');
    expect(connections).toBe(0);
    faults.length = 0;
  });

  test('takes a dropped file, a file from a second start, and a recent one', async ({ launch }) => {
    const { page, status, inMain, env } = await openOrchard(launch);
    const second = spawnSync(needElectron(), [ROOT, ...SANDBOX_FLAGS, fileWith('pair.dot', PAIR)], {
      env,
      timeout: 60_000,
    });
    expect(second.status).toBe(0);
    await expect(status).toContainText('2 nodes');

    await expect.poll(() => inMain(clickMenu, ['File', 'Open Recent', 'orchard.json'])).toBe(true);
    await expect(status).toContainText('26 nodes');

    const input = await page.context().newCDPSession(page);
    const data = { items: [], files: [fileWith('three.dot', 'graph { a -- b -- c }')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await input.send('Input.dispatchDragEvent', { type, x: 600, y: 300, data });
    await expect(status).toContainText('3 nodes');
  });

  test('runs its menus, asks before closing, and opens where it was left', async ({ launch }) => {
    const { inMain, settled, ended } = await openOrchard(launch);
    const bounds = { x: 40, y: 30, width: 1100, height: 700 };
    await inMain(({ BrowserWindow }, bounds) => BrowserWindow.getAllWindows()[0].setBounds(bounds), bounds);
    await expect.poll(() => inMain(clickMenu, ['Layout', 'Even out'])).toBe(true);
    await settled(2);

    await inMain(closeWindow);
    await expect.poll(() => inMain(() => globalThis.dialogs.asked)).toEqual(['Save the changes to orchard?']);
    await settled(2);
    await inMain(() => (globalThis.dialogs.answer = 'Save'));
    await inMain(closeWindow);
    expect(await ended).toEqual([0, null]);

    const project = test.info().outputPath('files', 'orchard.heavytail');
    const again = await start(launch, { files: [project] });
    await again.settled(2);
    expect(await again.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds())).toEqual(bounds);
  });

  test('on closing, asks before it replaces what another program wrote', async ({ launch }) => {
    const { inMain, button, status, receive, settled, ended } = await openOrchard(launch);
    const project = await receive(() => button('Save').click());
    await button('Even out').click();
    await settled(2);
    await expect(status).toContainText('Edited');
    writeFileSync(project, 'theirs');
    const closeAnswering = async (answers) => {
      await inMain(({ dialog }, answers) => {
        globalThis.answersLeft = answers;
        dialog.showMessageBox = async (_, { buttons }) => ({ response: buttons.indexOf(answers.shift()) });
      }, answers);
      await inMain(closeWindow);
    };

    await closeAnswering(['Save', 'Cancel']);
    await expect.poll(() => inMain(() => globalThis.answersLeft)).toEqual([]);
    expect(readFileSync(project, 'utf8')).toBe('theirs');
    await closeAnswering(['Save', 'Replace']);
    expect(await ended).toEqual([0, null]);
    expect(readFileSync(project, 'latin1')).toContain('Even out');
  });

  test('draws again after a second crash of the GPU process', async ({ launch }) => {
    const { page, inMain, settled } = await start(launch, { sample: true });
    await settled(1);
    const gpuProcess = () => inMain(({ app }) => app.getAppMetrics().find(({ type }) => type === 'GPU')?.pid);
    for (let crash = 0; crash < 2; crash++) {
      const lost = page.locator('.graph-canvas[data-picture=lost]').waitFor();
      process.kill(await gpuProcess(), 'SIGKILL');
      await lost;
      await expectDrawnGraph(page);
    }
  });

  test('loses nothing when its page crashes', async ({ launch }) => {
    const { inMain, button, settled } = await openOrchard(launch);
    await button('Even out').click();
    await settled(2);
    await inMain(({ BrowserWindow }) => {
      globalThis.dialogs.answer = 'Reload';
      BrowserWindow.getAllWindows()[0].webContents.forcefullyCrashRenderer();
    });
    await expect.poll(() => inMain(() => globalThis.dialogs.asked)).toEqual(['The window stopped working.']);
    const pageText = ({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText');
    await expect.poll(() => inMain(pageText)).toMatch(/26 nodes[^]*Edited|Edited[^]*26 nodes/);
  });
});
