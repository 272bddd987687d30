import { PNG } from 'pngjs';
import { expect, test } from '../support/fixtures';
import { EDGES, fileWith, NODES } from './orchard';
import { openOrchard, start } from './user';

function csvOf(rows) {
  return [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => cells.join(',')).join('\n');
}

test('from two CSV files to a saved project and a figure', { tag: '@electron' }, async ({ launch }) => {
  const user = await start(launch);
  const { page, dialog, status, layers, region, button, choose, receive, search, settled, positions } = user;
  const tables = [fileWith('edges.csv', csvOf(EDGES)), fileWith('nodes.csv', csvOf(NODES))];
  await choose(tables, () => button('Open a file…').click());
  await expect(button('Open', dialog)).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(region('Legend')).toContainText('community');

  await search('Elm 0');
  await button('Focus here').click();
  await button('Leave focus').click();
  await button('Reveal clusters').click();
  await settled(3);
  await region('Appearance').getByLabel('Colour', { exact: true }).selectOption({ label: 'species' });
  await region('Legend')
    .getByRole('button', { name: 'ivy' })
    .click({ modifiers: ['Alt'] });
  await expect(status).toContainText('24 of 26 nodes');
  await expect(status).toContainText('Edited');
  const saved = await positions();
  const project = await receive(() => page.keyboard.press('ControlOrMeta+s'));
  await expect(status).not.toContainText('Edited');

  await button('Samples and recent files').click();
  await dialog.getByRole('button', { name: /World kitchen/ }).click();
  await expect(status).toContainText('133 nodes');
  await choose([project], () => button('Open').click());
  await expect(layers).toHaveText([/t-FDP/, /Focus: Elm 0/, /Reveal clusters/]);
  await expect(status).toContainText('24 of 26 nodes');
  await expect(region('Legend')).toContainText('species');
  const figure = String(
    await user.exportAs('SVG', () => expect(dialog.getByRole('status')).toHaveText(/About [\d.]+ kB/)),
  );
  expect(figure).toContain('>Elm 0<');
  expect(figure).not.toContain('>Ivy 0<');
  expect(Object.keys(saved)).toHaveLength(24);
  expect(await positions()).toEqual(saved);
});

test('a picture is exported at the size, area and background asked for', async ({ launch }) => {
  const { page, dialog, region, exportAs } = await openOrchard(launch);
  const whole = PNG.sync.read(
    await exportAs('PNG', async () => {
      await dialog.getByLabel('Width').fill('640');
      await dialog.getByLabel('Height').fill('400');
      await dialog.getByLabel('Transparent background').check();
    }),
  );
  expect([whole.width, whole.height, whole.data[3]]).toEqual([640, 400, 0]);

  await page.keyboard.press('+');
  const view = PNG.sync.read(
    await exportAs('PNG', async () => {
      await dialog.getByLabel('Area').selectOption({ label: 'What the window shows' });
      await dialog.getByLabel('Transparent background').uncheck();
      await dialog.getByLabel('Legend').uncheck();
    }),
  );
  const stage = await region('Graph').boundingBox();
  expect([view.width, view.height, view.data[3]]).toEqual([640, Math.round((640 * stage.height) / stage.width), 255]);
});
