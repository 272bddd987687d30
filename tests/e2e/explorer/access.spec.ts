import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '../support/fixtures';
import { fileWith, orchardFile } from './orchard';
import { openOrchard, start } from './user';

async function expectNoSeriousFault(page, within = 'body') {
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .setLegacyMode()
    .options({ preload: false, resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)))
    .toEqual([]);
}

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no serious fault in the ${colorScheme} theme`, async ({ launch }) => {
    const { page, dialog, region, button, choose, pick, search, settled } = await start(launch, { colorScheme });
    await expect(button('Open a file…')).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await expectNoSeriousFault(page);
    await choose([fileWith('pairs.csv', 'source,target,note\na,b,c\n')], () => button('Open a file…').click());
    await expect(dialog).toBeVisible();
    await expectNoSeriousFault(page, '[role=dialog]');
    await button('Cancel').click();

    await choose([orchardFile()], () => button('Open a file…').click());
    await settled(1);
    await button('Even out').click();
    await settled(2);
    await button('Forces').click();
    await pick('Add filter', 'height');
    await pick('Add filter', 'species');
    await button('Table').click();
    await button('Compare').click();
    await search('Oak 0');
    await expect(region('Selection')).toContainText('7 neighbours');
    await page.getByRole('combobox', { name: 'Search nodes' }).fill('elm');
    await expect(page.getByRole('listbox')).toBeVisible();
    await expectNoSeriousFault(page);
    await page.keyboard.press('Escape');

    await button('Add layer').click();
    await expectNoSeriousFault(page, '[role=menu]');
    await page.keyboard.press('Escape');
    for (const key of ['ControlOrMeta+e', 'Shift+L', '?']) {
      await expect(page.getByRole('menu').or(dialog)).toHaveCount(0);
      await page.keyboard.press(key);
      await expect(dialog).toBeVisible();
      await expectNoSeriousFault(page, '[role=dialog]');
      await page.keyboard.press('Escape');
    }
  });
}

test('the menu and the panels work by keyboard, and the theme and sizes are remembered', async ({ launch }) => {
  const { page, region, button, layers } = await openOrchard(launch);
  await page.keyboard.press('Tab');
  await expect(button('Menu')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('menuitem', { name: 'File' })).toBeFocused();
  await page.keyboard.press('l');
  await expect(page.getByRole('menuitem', { name: 'Layout' })).toBeFocused();
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('menuitem', { name: 'Even out' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(layers).toHaveCount(2);

  const { width } = await region('Controls').boundingBox();
  await page.getByRole('separator', { name: 'Resize Controls' }).press('ArrowLeft');
  await page.keyboard.press(']');
  await page.keyboard.press('Shift+D');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  page.on('dialog', (leaving) => leaving.accept());
  await page.reload();
  await expect(layers).toHaveCount(2);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expect(region('Inspector')).toHaveCount(0);
  expect((await region('Controls').boundingBox()).width).toBe(width - 16);
});
