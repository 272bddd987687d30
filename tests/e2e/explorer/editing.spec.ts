import { expect, test } from '../support/fixtures';
import { fileWith } from './orchard';
import { openOrchard, start } from './user';

test('in the kitchen: mend a label, merge two nodes, delete one, and undo it all', async ({ launch }) => {
  const { page, region, button, dialog, status, search, settled, exportAs } = await start(launch, { sample: true });
  await expect(region('Legend')).toContainText('community');
  await settled(1);
  const exported = async () => JSON.parse(await exportAs('JSON'));
  const before = await exported();
  const neighboursOf = ({ edges }, id) =>
    edges.flatMap(({ source, target }) => (source === id ? [target] : target === id ? [source] : [])).sort();
  const selection = region('Selection');

  await search('Garlic');
  await button('Edit label', selection).first().click();
  await page.keyboard.type('Wild garlic');
  await page.keyboard.press('Enter');
  await expect(selection.getByRole('heading', { name: 'Wild garlic' })).toBeVisible();

  await search('Lemon');
  await search('Lime', 'Shift+Enter');
  await button('Merge', selection).click();
  await expect(dialog).toContainText('2 nodes merged into');
  await button('Merge', dialog).click();
  await expect(selection.getByRole('heading', { name: 'lemon', exact: true })).toBeVisible();

  await search('Rice');
  await button('Delete', selection).click();
  await expect(status).toContainText(`${before.nodes.length - 2} nodes`);
  const after = await exported();
  const left = before.nodes.filter(({ key }) => key !== 'lime' && key !== 'rice');
  const outline = ({ key, attributes: { label, x, y } }) => [key, key === 'garlic' ? '' : label, x, y];
  expect(after.nodes.map(outline)).toEqual(left.map(outline));
  expect(after.nodes.find(({ key }) => key === 'garlic').attributes.label).toBe('Wild garlic');
  const sour = new Set([...neighboursOf(before, 'lemon'), ...neighboursOf(before, 'lime')]);
  expect(neighboursOf(after, 'lemon')).toEqual([...sour].sort());

  await page.keyboard.press('ControlOrMeta+z');
  await expect(selection.getByRole('heading', { name: 'rice', exact: true })).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(button('Undo').first()).toBeDisabled();
  expect(await exported()).toEqual(before);
});

test('the table edits cells and columns, and joins another table', async ({ launch }) => {
  const { page, region, button, dialog, pick, choose, exportedNodes } = await openOrchard(launch);
  const table = region('Table');
  const columnMenu = async (name, entry) => {
    await button('Column menu', table.getByRole('columnheader', { name, exact: true })).click();
    await page.getByRole('menuitem', { name: entry }).click();
  };
  await page.keyboard.press('t');
  const row = table.getByRole('row').filter({ hasText: 'Oak 1' });
  const place = (await table.getByRole('columnheader').allInnerTexts()).indexOf('height');
  await row.getByRole('gridcell').nth(place).dblclick();
  await page.keyboard.type('tall');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('"tall" is not a number');
  await table.getByRole('textbox').fill('7.25');
  await page.keyboard.press('Enter');
  await expect(row.getByRole('gridcell').nth(place)).toHaveText('7.25');

  await columnMenu('height', 'Change the type');
  await dialog.getByLabel('Type').selectOption('Whole number');
  await expect(dialog).toContainText('"7.25" would become 7');
  await button('Cancel', dialog).click();
  await columnMenu('height', 'Rename');
  await dialog.getByLabel('Name').fill('metres');
  await page.keyboard.press('Enter');
  await expect(dialog).toHaveCount(0);

  await choose([fileWith('owners.csv', 'owner,tree\nAda,Oak 1\nBo,Fir 2\nCy,Yew 1\n')], () =>
    pick('Edit the table', 'Join'),
  );
  await expect(dialog).toContainText('2 of its 3 keys found');
  await button('Join', dialog).click();
  await expect(table.getByRole('columnheader', { name: 'owner' })).toBeAttached();
  const { oak1, fir2 } = await exportedNodes();
  expect([oak1.metres, oak1.height, oak1.owner, fir2.owner]).toEqual([7.25, undefined, 'Ada', 'Bo']);
});

test('All in a category filter means all that the search finds', async ({ launch }) => {
  const { region, button, pick, status } = await openOrchard(launch);
  await pick('Add filter', /^label/);
  const filter = region('Filters').getByRole('group', { name: 'label' });
  await button('None', filter).click();
  await filter.getByLabel('Find a value').fill('oak');
  await button('All', filter).click();
  await expect(status).toContainText('8 of 26 nodes');
  await filter.getByLabel('Find a value').fill('3');
  await button('None', filter).click();
  await expect(status).toContainText('7 of 26 nodes');
});
