import { expect, test } from '../support/fixtures';
import { fileWith } from './orchard';
import { start } from './user';

/** Two one-way rings of four, each with a long cut, and a ferry from the west ring to the east one. */
const FLIGHTS = [
  ...['w', 'e'].flatMap((side) => [
    ...[0, 1, 2, 3].map((at) => [`${side}${at}`, `${side}${(at + 1) % 4}`, 1, 'air']),
    [`${side}0`, `${side}2`, 5, 'air'],
  ]),
  ['w2', 'ferry', 1, 'sea'],
  ['ferry', 'e0', 1, 'sea'],
];

async function openFlights(launch) {
  const table = ['source,target,hours,by', ...FLIGHTS].join('\n');
  const user = await start(launch, { files: [fileWith('flights.csv', table)] });
  await expect(user.region('Legend')).toContainText('community');
  await user.settled(1);
  return user;
}

test('an analysis names who leads, follows the filters, and says when it is out of date', async ({ launch }) => {
  const { region, button, status, pick, exportedNodes } = await openFlights(launch);
  const analyses = region('Analyses');
  const result = analyses.getByRole('group', { name: 'Betweenness', exact: true });
  const leaders = result.getByRole('listitem');
  await button('Betweenness', analyses).click();
  await result.getByLabel('Ignore direction').check();
  // All 16 pairs across the ferry, of 28.
  await expect(leaders.filter({ hasText: 'ferry' })).toHaveText(/ferry\s*0\.571/);
  await expect(leaders.first()).toHaveText(/ferry/);
  await expect(result).toContainText('Of the whole graph');
  await expect(region('Legend')).toContainText('community');
  const nodes = await exportedNodes();
  expect(nodes.ferry.betweenness).toBeCloseTo(16 / 28, 9);
  expect(nodes.ferry.size).toBeGreaterThan(nodes.w1.size);

  await pick('Add filter', 'Edges: by');
  await region('Filters').getByRole('checkbox', { name: /^sea/ }).uncheck();
  await expect(result).toContainText('Out of date');
  await status.getByRole('button', { name: 'Out of date: Betweenness' }).click();
  await expect(result).toContainText('Of what the filters left: 9 nodes and 10 edges');
  await expect(result).not.toContainText('Out of date');
  await expect(leaders.filter({ hasText: 'ferry' })).toHaveText(/ferry\s*0$/);

  await button('Summary').click();
  await expect(region('Summary')).toContainText(/Components\s*3, the largest of 4/);
  await expect(region('Summary')).toContainText(/Diameter\s*2/);
  await expect(region('Summary').getByRole('img', { name: 'Degree distribution' })).toBeVisible();
  await button('Undo').click();
  await expect(result).toContainText('Out of date');
  await button('Undo').click();
  await expect(result).not.toContainText('Out of date');
  await expect(region('Summary')).toContainText(/Diameter\s*4/);

  await button('Colour by Betweenness').click();
  await expect(region('Legend')).not.toContainText('community');
});

test('a path follows direction and a length, and says when there is one only the other way', async ({ launch }) => {
  const { page, button, search } = await openFlights(launch);
  const path = page.getByRole('group', { name: 'Shortest path' });
  await search('e1');
  await search('w0', 'Shift+Enter');
  await button('Shortest path').click();
  await expect(path).toContainText('No path leads from e1 to w0 along the direction of the edges. One leads the other');
  await button('Reverse').click();
  await expect(path.getByRole('listitem')).toHaveText(['w0', 'w2', 'ferry', 'e0', 'e1']);
  await path.getByLabel('By').selectOption('hours');
  await expect(path).toContainText('5 steps, hours 5');
  await button('Reverse').click();
  await path.getByLabel('Ignore direction').check();
  await expect(path.getByRole('listitem').first()).toHaveText('e1');
});
