import { readFileSync } from 'node:fs';
import { expect, test } from '../support/fixtures';
import { openOrchard } from './user';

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

test('a lost connection is said plainly', async ({ launch }) => {
  const { page, status } = await openOrchard(launch);
  const lines = [];
  await page.routeWebSocket(/./, (line) => {
    line.connectToServer();
    lines.push(line);
  });
  await page.reload();
  await expect(status).toContainText('26 nodes');
  await lines[0].close();
  await expect(page.getByRole('alert')).toContainText('no longer running');
  await expect(status).toContainText('Not connected');
});
