import { expect, test } from '../support/fixtures';
import { fileWith } from './orchard';
import { openOrchard, start } from './user';

const rowsOf = (page) => page.getByRole('grid').locator('[aria-selected]');

test('the table sorts, and follows and sets the selection', async ({ launch }) => {
  const { page, region, button, search } = await openOrchard(launch);
  const table = region('Table');
  const rows = rowsOf(page);
  await page.keyboard.press('t');
  await expect(table).toContainText('26 rows');
  await button('height', table).click();
  await button('height', table).click();
  await expect(rows.first()).toContainText('ivy1');
  await rows.nth(2).click();
  await expect(region('Selection').getByRole('heading', { name: 'Fir 7' })).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Shift+Enter');
  await expect(region('Selection').getByRole('listitem')).toHaveText(['Fir 7', 'Fir 6']);

  await search('Oak 1');
  await expect(table.getByRole('row', { selected: true })).toContainText('oak1');
  await expect(table.getByRole('row', { selected: true })).toBeInViewport({ ratio: 0.9 });
  await table.getByRole('radio', { name: 'Edges' }).click();
  await expect(table).toContainText('45 rows');
  await table.getByLabel('Selection only').check();
  await expect(rows).toHaveText([/oak0\s*oak1/, /oak1\s*oak2/, /oak7\s*oak1/, /oak1\s*elm1/]);
});

test('every edge of a hub can be reached, in a table too long to scroll pixel for pixel', async ({ launch }) => {
  // Repeated edges make the table long and leave the layout small.
  const lines = Array.from({ length: 200_000 }, (_, edge) => `hub leaf${edge % 1200} ${edge + 1}\n`);
  const { page, region, button, search, status } = await start(launch, {
    files: [fileWith('star.edges', lines.join(''))],
  });
  await expect(status).toContainText('200,000 edges');
  await search('hub');
  await expect(region('Selection')).toContainText('1,200 neighbours');
  expect(await region('Selection').getByRole('listitem').count()).toBeLessThan(40);
  await button('See all in the table').click();
  await expect(region('Table')).toContainText('200,000 rows');

  const rows = rowsOf(page);
  await rows.first().hover();
  await page.mouse.wheel(0, 10 * 26);
  await expect(rows.first().getByRole('gridcell')).toHaveText(['hub', 'leaf10', '11']);
  await page.getByRole('grid').press('End');
  await expect(page.getByRole('gridcell', { name: '200000' })).toBeInViewport();
  await page.getByRole('grid').evaluate((grid) => (grid.scrollTop /= 2));
  await expect(rows.first().getByRole('gridcell').last()).toHaveText(/^9999\d$/);
});
