import { expect, test } from '../support/fixtures';
import { fileWith } from './orchard';
import { start } from './user';

test('the preview shows the graph that its choices give, as columns are named and two modes chosen', async ({
  launch,
}) => {
  const { status, dialog, button, choose, exportAs, settled } = await start(launch);
  await choose([fileWith('ratings.txt', '1 1 4\n1 2 3\n2 1 5\n')], () => button('Open a file…').click());
  const result = dialog.getByRole('region', { name: 'Result' });
  await expect(result).toContainText('2 nodes and 3 edges');
  await dialog.getByLabel('Two-mode').check();
  await expect(result).toContainText('4 nodes and 3 edges');
  for (const [column, name] of Object.entries({ 'column 1': 'reader', 'column 2': 'book' })) {
    await dialog.getByLabel(`Name of ${column}`).fill(name);
    await dialog.getByLabel(`Name of ${column}`).press('Enter');
    await expect(dialog.getByLabel(`Name of ${name}`)).toBeVisible();
  }
  await expect(result).toContainText('reader:1 — book:2');
  await button('Open', dialog).click();
  await expect(status).toContainText('4 nodes · 3 edges');
  await settled(1);
  const { edges } = JSON.parse(await exportAs('JSON'));
  expect(edges[1]).toMatchObject({ source: 'reader:1', target: 'book:2', attributes: { weight: 3 } });
});

test('columns chosen as X and Y place the nodes when two tables are opened together', async ({ launch }) => {
  const { dialog, button, choose, positions, settled } = await start(launch);
  const routes = fileWith('routes.csv', 'source,target\nOSL,GKA\nGKA,LIS\n');
  const airports = fileWith(
    'airports.csv',
    'id,code,lat,lon\n1,OSL,60.1939,11.1004\n2,GKA,-6.081689834590001,145.391998291\n3,LIS,38.78,-9.13\n',
  );
  await choose([routes, airports], () => button('Open a file…').click());
  await dialog.getByText('airports.csv', { exact: true }).click();
  for (const [column, role] of Object.entries({ lon: 'X', lat: 'Y' })) {
    await dialog.getByLabel(`Use ${column} as`).selectOption({ label: role });
    await expect(dialog.getByRole('columnheader', { name: column })).toHaveClass(/used/);
  }
  await button('Open', dialog).click();
  await settled(1);
  expect((await positions()).GKA).toEqual([145.391998291, -6.081689834590001]);
});
