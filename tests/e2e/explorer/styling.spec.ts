import { expect, test } from '../support/fixtures';
import { openOrchard } from './user';

test('nodes and edges take their colour, size and label from attributes and analyses', async ({ launch }) => {
  const { page, region, exportedNodes, exportAs } = await openOrchard(launch);
  const appearance = region('Appearance');
  const legend = region('Legend');
  await appearance.getByLabel('Colour', { exact: true }).selectOption({ label: 'species' });
  await appearance.getByLabel('Size').selectOption({ label: 'height' });
  await appearance.getByLabel('Label').selectOption({ label: 'Id' });
  await expect(legend.getByRole('listitem')).toHaveText([/oak\s*8/, /elm\s*8/, /fir\s*8/, /ivy\s*2/]);
  const nodes = await exportedNodes();
  expect(nodes.oak0.color).toBe(nodes.oak5.color);
  expect(new Set(Object.values(nodes).map(({ color }) => color)).size).toBe(4);
  expect(nodes.ivy1.size).toBeGreaterThan(nodes.oak0.size);

  await appearance.getByRole('radio', { name: 'Edges' }).click();
  await appearance.getByLabel('Colour', { exact: true }).selectOption({ label: 'weight' });
  await expect(legend).toContainText('Edges: weight');
  expect(String(await exportAs('SVG'))).toContain('>ivy1<');

  await page.getByRole('button', { name: /^k-core/ }).click();
  await expect(legend).toContainText('core');
  await page.getByRole('button', { name: /^Components/ }).click();
  await expect(legend.getByRole('listitem')).toHaveText([/^oak & elm.*24$/, /^ivy\s*2$/]);
  expect(await exportedNodes()).toMatchObject({ oak3: { core: 3, component: 1 }, ivy0: { core: 1, component: 2 } });
});

test('the legend filters when clicked', async ({ launch }) => {
  const { region, status } = await openOrchard(launch);
  const colour = region('Appearance').getByLabel('Colour', { exact: true });
  const entry = (name) => region('Legend').getByRole('button', { name });
  await colour.selectOption({ label: 'species' });
  await entry('oak').click();
  await expect(status).toContainText('8 of 26 nodes · 14 of 45 edges');
  await entry('elm').click();
  await expect(status).toContainText('16 of 26 nodes · 29 of 45 edges');
  await entry('elm').click();
  await entry('oak').click();
  await expect(status).toContainText('26 nodes · 45 edges');
  await entry('ivy').click({ modifiers: ['Alt'] });
  await expect(status).toContainText('24 of 26 nodes');

  await colour.selectOption({ label: 'height' });
  await entry(/Show only 1 to/).click();
  await expect(status).toContainText('13 of 26 nodes');
});

test('filters stack, and what they leave is laid out and exported alone', async ({ launch }) => {
  const { page, region, status, button, pick, search, settled, exportedNodes } = await openOrchard(launch);
  const card = (name) => region('Filters').getByRole('group', { name });
  await pick('Add filter', 'height');
  await card('height').getByLabel('From').fill('4');
  await page.keyboard.press('Enter');
  await expect(status).toContainText('23 of 26 nodes');
  await card('height').getByRole('slider', { name: 'Highest' }).press('ArrowLeft');
  await expect(status).toContainText('22 of 26 nodes');
  await pick('Add filter', 'Largest component');
  await expect(status).toContainText('16 of 26 nodes');
  await pick('Add filter', 'species');
  await card('species').getByRole('checkbox', { name: 'elm' }).click();
  await expect(status).toContainText('8 of 26 nodes');

  await button('Lay out what is left').click();
  await settled(2);
  expect(Object.keys(await exportedNodes())).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((i) => `fir${i}`));

  await card('species').getByRole('checkbox', { name: 'species' }).click();
  await expect(status).toContainText('16 of 26 nodes');
  await search('Fir 1');
  await pick('Add filter', 'Neighbourhood of the selection');
  await expect(status).toContainText('5 of 26 nodes');
  await card('Around 1 node').getByLabel('Reach').selectOption({ label: '2 steps' });
  await expect(status).toContainText('12 of 26 nodes');
  await button('Remove filter', card('Around 1 node')).click();
  await card('species').getByRole('checkbox').click();
  await button('None').click();
  await expect(region('Graph')).toContainText('The filters leave no nodes');
});
