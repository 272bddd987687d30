import { expect, test } from '../support/fixtures';
import { openOrchard } from './user';

/** The camera may still be flying, so the point is clicked until the node is under it. */
async function clickUntilSelected({ page, region }, point, name) {
  await expect(async () => {
    await page.mouse.click(...point);
    await expect(region('Selection').getByRole('heading', { name })).toBeVisible({ timeout: 1000 });
  }).toPass();
}

test('search finds nodes by label or attribute, and the inspector walks to neighbours and along a path', async ({
  launch,
}) => {
  const { page, region, button, search } = await openOrchard(launch);
  const inspector = region('Selection');
  await page.keyboard.press('/');
  await page.keyboard.type('willow');
  await expect(page.getByRole('search')).toContainText('No node on show');
  await page.getByRole('combobox', { name: 'Search nodes' }).fill('ivy');
  await page.getByRole('option', { name: 'Select all 2 matching nodes' }).click();
  await expect(inspector.getByRole('listitem')).toHaveText(['Ivy 0', 'Ivy 1']);
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.keyboard.press('ControlOrMeta+c');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('ivy0\nivy1');

  await search('oak 1');
  await expect(inspector.getByRole('definition')).toContainText(['oak1', 'oak', '2']);
  await expect(inspector).toContainText('4 neighbours');
  await button('Oak 0', inspector).click();
  await expect(inspector).toContainText('7 neighbours');

  await search('fir0', 'Shift+Enter');
  await button('Shortest path').click();
  await expect(inspector).toContainText('6 steps');
  await expect(inspector.getByRole('listitem')).toHaveText([
    'Oak 0',
    'Oak 1',
    'Elm 1',
    'Elm 0',
    'Elm 4',
    'Fir 1',
    'Fir 0',
  ]);

  await search('oak0');
  await search('ivy0', 'Shift+Enter');
  await page.keyboard.press('s');
  await expect(inspector).toContainText('No path joins');
  await page.keyboard.press('n');
  await expect(inspector).toContainText('10 nodes selected');
});

test('a box and a lasso select, and a node can be dragged and pinned from its menu', async ({ launch }) => {
  const user = await openOrchard(launch);
  const { page, region, button, search, positions, settled, at, drag } = user;
  const inspector = region('Selection');
  await button('Zoom out').click();
  await button('Select with a box').click();
  const corners = await Promise.all([at(0.99, 0.01), at(0.01, 0.01), at(0.01, 0.99), at(0.99, 0.99)]);
  await drag(corners[0], corners[2]);
  await expect(inspector).toContainText('26 nodes selected');
  await page.keyboard.press('Escape');
  await expect(inspector).toContainText('Click a node');
  await page.keyboard.press('l');
  await drag(...corners);
  await expect(inspector).toContainText('26 nodes selected');

  await page.keyboard.press('v');
  const before = await positions();
  await search('Fir 3');
  const centre = await at(0.5, 0.5);
  await page.keyboard.press('Escape');
  await clickUntilSelected(user, centre, 'Fir 3');
  const target = await at(0.6, 0.4);
  await drag(centre, target);
  await expect(button('Undo')).toBeEnabled();
  const moved = await positions();
  expect(moved.fir3[0]).toBeGreaterThan(before.fir3[0]);
  expect(moved.fir3[1]).toBeGreaterThan(before.fir3[1]);
  expect({ ...moved, fir3: before.fir3 }).toEqual(before);

  await page.mouse.click(...target, { button: 'right' });
  await page.getByRole('menuitem', { name: 'Pin' }).click();
  await expect(button('Unpin')).toBeVisible();
  await button('Even out').click();
  await settled(2);
  const evened = await positions();
  expect(evened.fir3).toEqual(moved.fir3);
  expect(evened.fir2).not.toEqual(moved.fir2);
});

test('compared layers share the camera and the selection, and the minimap moves it', async ({ launch }) => {
  const user = await openOrchard(launch);
  const { page, region, button, pick, search, settled, at } = user;
  // The same options give the same positions, so a node lies at one place in both views.
  await pick('Add layer', 'New layout');
  await button('Lay out').click();
  await settled(2);
  await page.keyboard.press('c');
  await search('Elm 5');
  await button('Clear selection').click();
  await clickUntilSelected(user, await at(0.25, 0.5), 'Elm 5');

  // Only a view with room for it has a minimap.
  await expect(region('Graph').locator('.minimap')).toHaveCount(0);
  await page.setViewportSize({ width: 1560, height: 640 });
  await expect(region('Graph').locator('[data-picture=complete]')).toHaveCount(2);
  await expect(region('Graph').locator('.minimap')).toBeVisible();
  const left = region('Graph').locator('.layer-view').first();
  const before = await left.screenshot();
  await region('Graph')
    .locator('.minimap')
    .click({ position: { x: 8, y: 8 } });
  await expect.poll(async () => before.equals(await left.screenshot())).toBe(false);
  await button('Fit to window').click();
  await expect(region('Graph').locator('.minimap')).toHaveCount(0);
});
