import { expect, test } from '../support/fixtures';
import { openOrchard, start } from './user';

test('layers are added, renamed, branched, run again, deleted and undone', async ({ launch }) => {
  const { page, layers, button, pick, settled, positions, region } = await openOrchard(launch);
  const first = await positions();
  await button('Even out').click();
  await settled(2);
  const evened = await positions();
  expect(evened).not.toEqual(first);
  await expect(layers.nth(1)).toContainText(/[+−]0\.\d\d|same/);
  await expect(region('Quality').locator('.change')).toHaveCount(5);

  await button('Even out', layers).press('F2');
  await page.keyboard.type('<b>Tidy</b>');
  await page.keyboard.press('Enter');
  await expect(button('<b>Tidy</b>')).toBeFocused();
  await pick('Actions for <b>Tidy</b>', 'Run again');
  await settled(2);
  expect(await positions()).toEqual(evened);

  await button('Actions for t-FDP').click();
  await page.getByRole('menuitem', { name: 'Branch from here' }).click();
  await page.getByRole('menuitem', { name: 'Reveal clusters' }).click();
  await settled(3);
  await expect(layers.nth(2)).toHaveAttribute('aria-level', '2');

  await pick('Actions for <b>Tidy</b>', 'Delete');
  await expect(layers).toHaveText([/t-FDP/, /Reveal clusters/]);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(layers).toHaveText([/t-FDP/, /Tidy/, /Reveal clusters/]);
  await button('Redo').click();
  await expect(layers).toHaveCount(2);
  await button('Reveal clusters', layers).press('ArrowUp');
  await expect(button('t-FDP')).toHaveAttribute('aria-current', 'true');
  expect(await positions()).toEqual(first);
});

test('one drag of a force is one Custom layer and one step of undo, and unwise or invalid forces are explained', async ({
  launch,
}) => {
  const { page, layers, button, region, settled, positions, drag } = await openOrchard(launch);
  const before = await positions();
  await button('Forces').click();
  const { x, y } = await page.getByRole('slider', { name: 'Edge pull' }).boundingBox();
  await drag([x + 7, y + 7], [x + 30, y + 7], [x + 50, y + 7]);
  await expect(region('Forces').getByRole('status')).toContainText('neighbours may overlap');
  await settled(2);
  await expect(layers.nth(1)).toContainText('Custom');
  expect(await positions()).not.toEqual(before);

  const gamma = page.getByRole('spinbutton', { name: 'Push falloff' });
  await gamma.fill('1');
  await gamma.press('Enter');
  await expect(page.getByRole('alert')).toContainText('gamma must be a number above 1');
  await expect(gamma).toHaveValue('2');
  await button('Undo').click();
  await expect(layers).toHaveCount(1);
  await expect(page.getByRole('spinbutton', { name: 'Edge pull' })).toHaveValue('0.1');
});

test('a focus gathers the neighbours, and leaving it restores every position', async ({ launch }) => {
  const { page, layers, button, search, settled, positions } = await openOrchard(launch);
  const before = await positions();
  await search('Elm 1');
  await page.keyboard.press('f');
  await settled(2);
  await expect(layers.nth(1)).toContainText('Focus: Elm 1');
  const focused = await positions();
  const distance = (id) => Math.hypot(focused[id][0] - focused.elm1[0], focused[id][1] - focused.elm1[1]);
  const nearest = Object.keys(focused).sort((a, b) => distance(a) - distance(b));
  expect(nearest.slice(1, 5).sort()).toEqual(['elm0', 'elm2', 'elm7', 'oak1']);

  await search('Fir 0', 'Shift+Enter');
  await button('Focus here').click();
  await settled(3);
  await expect(layers.nth(2)).toContainText('Focus: Elm 1 and 1 more');
  await page.keyboard.press('Escape');
  await expect(button('Leave focus')).toHaveCount(0);
  expect(await positions()).toEqual(before);
});

test('another method, ForceAtlas2 and Auto-tune each add a layer, and two can be compared', async ({ launch }) => {
  const { page, layers, dialog, status, button, region, pick, settled } = await openOrchard(launch);
  await pick('Add layer', 'New layout');
  await dialog.getByLabel('Method').selectOption({ label: 'Exact' });
  await dialog.getByLabel('Run on').selectOption({ label: 'The processor' });
  await dialog.getByLabel('Heavier edges pull harder').check();
  await button('Lay out').click();
  await settled(2);
  await expect(status).toContainText(/CPU, \d+ thread/);
  await expect(region('Quality').getByRole('img', { name: 'During the pass' })).toBeVisible();
  await pick('Add layer', 'ForceAtlas2');
  await settled(3);
  await pick('Add layer', 'Auto-tune');
  await dialog.getByLabel('Time limit').fill('1');
  await button('Tune').click();
  await settled(4);
  await expect(layers).toHaveText([/t-FDP/, /exact/, /ForceAtlas2/, /Auto-tune/]);

  await button('Compare').click();
  await expect(page.getByLabel('Left layer').locator(':checked')).toHaveText('ForceAtlas2');
  await page.getByLabel('Right layer').selectOption({ label: 'ForceAtlas2' });
  await expect(page.getByLabel('Left layer').locator(':checked')).toHaveText('Auto-tune');
  await button('Compare').click();
  await expect(page.getByLabel('Left layer')).toHaveCount(0);
});

test('a running job can be paused, resumed and stopped', async ({ launch }) => {
  const { dialog, status, layers, button, pick, settled } = await start(launch, { sample: true });
  await settled(1);
  await pick('Add layer', 'Auto-tune');
  await dialog.getByLabel('Time limit').fill('600');
  await button('Tune').click();
  await button('Pause').click();
  await button('Resume').click();
  await expect(layers.nth(1)).toContainText('Running');
  await button('Stop').click();
  await expect(status.getByRole('progressbar')).toHaveCount(0);
  await expect(layers.filter({ hasText: 'Running' })).toHaveCount(0);
});
