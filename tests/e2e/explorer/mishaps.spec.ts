import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { COMMAND } from '../support/programs';
import { orchardFile } from './orchard';
import { openOrchard, start } from './user';

test('with no WebGL the window says so, and the graph can still be refined, exported and saved', async ({ launch }) => {
  const { page, button, receive, search, region, settled, exportAs } = await openOrchard(launch);
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('WebGL');
  await search('Oak 0');
  await expect(region('Selection')).toContainText('7 neighbours');
  await button('Even out').click();
  await settled(2);
  expect(String(await exportAs('SVG'))).toContain('>Oak 0<');
  expect(readFileSync(await receive(() => button('Save').click()), 'latin1')).toContain('Even out');
});

test('a save that does not arrive is no save, and a dropped connection comes back', async ({ launch }) => {
  const { page, status, button, layers, receive, settled } = await openOrchard(launch);
  const lines = [];
  await page.routeWebSocket(/./, (line) => {
    line.connectToServer();
    lines.push(line);
  });
  await page.reload();
  await button('Even out').click();
  await settled(2);

  await page.route(/download/, (route) => route.abort('connectionreset'), { times: 1 });
  await button('Save').click();
  await expect(page.getByRole('alert')).toContainText('did not arrive, so your work is not saved yet');
  await expect(status).toContainText('Edited');

  await lines[0].close();
  await expect.poll(() => lines.length).toBe(2);
  await expect(status).not.toContainText('Reconnecting');
  await expect(page.getByText('no longer running')).toHaveCount(0);
  await button('Reveal clusters').click();
  await expect(layers).toHaveCount(3);
  await settled(3);
  expect(readFileSync(await receive(() => button('Save').click()), 'latin1')).toContain('Reveal clusters');
  await expect(status).not.toContainText('Edited');
});

test('a server that was ended is said to be', async ({ launch }) => {
  const { page, status, stopServer } = await openOrchard(launch);
  await stopServer();
  await expect(page.getByRole('alert')).toContainText('no longer running');
  await expect(status).toContainText('Not connected');
});

test(
  'saving asks before it replaces what another program wrote',
  { tag: '@electron' },
  async ({ launch }, testInfo) => {
    const project = testInfo.outputPath('shared.heavytail');
    const write = (seed) =>
      execFileSync(process.execPath, [COMMAND, 'layout', orchardFile(), '-o', project, '--seed', seed]);
    write('1');
    const { page, status, dialog, button, settled } = await start(launch, { files: [project] });
    await settled(1);
    await button('Even out').click();
    await settled(2);
    write('2');
    const theirs = readFileSync(project);

    await page.keyboard.press('ControlOrMeta+s');
    await expect(dialog).toContainText('shared.heavytail was changed by another program');
    await button('Cancel', dialog).click();
    await expect(status).toContainText('Edited');
    expect(readFileSync(project)).toEqual(theirs);

    await page.keyboard.press('ControlOrMeta+s');
    await button('Replace', dialog).click();
    await expect(status).not.toContainText('Edited');
    expect(readFileSync(project, 'latin1')).toContain('Even out');
  },
);
