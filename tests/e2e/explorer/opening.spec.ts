import { expect, test } from '../support/fixtures';
import { fileWith, orchardFile } from './orchard';
import { openOrchard, start } from './user';

test('an empty window opens a sample, then a dropped file with its import report', async ({ launch }) => {
  const { page, status, dialog, region } = await start(launch);
  await page.getByRole('button', { name: /World kitchen/ }).click();
  await expect(status).toContainText('133 nodes');
  await expect(region('Legend')).toBeVisible();

  const gexf =
    '<gexf><graph><nodes><node id="a"/></nodes><edges><edge source="a" target="ghost"/></edges></graph></gexf>';
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.gexf'));
    return transfer;
  }, gexf);
  await page.dispatchEvent('main', 'dragenter', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(status).toContainText('2 nodes · 1 edge');
  await status.getByRole('button', { name: '1 import note' }).click();
  await expect(dialog).toContainText('read as GEXF');
  await expect(dialog.getByRole('listitem')).toContainText('ghost');
});

test('the columns of a table can be corrected in its preview', async ({ launch }) => {
  const { page, status, dialog, button, choose, exportAs, settled } = await start(launch);
  const calls = fileWith('calls.csv', 'day;caller;callee;minutes\nMon;Ann;Bob;1,5\nMon;Bob;Cy;2,5\nTue;Cy;Dee;4\n');
  await choose([calls], () => button('Open a file…').click());
  await expect(dialog.getByRole('cell', { name: 'Dee' })).toBeVisible();
  for (const [column, role] of Object.entries({ caller: 'Source', callee: 'Target', minutes: 'Weight' })) {
    await dialog.getByLabel(`Use ${column} as`).selectOption({ label: role });
    await expect(dialog.getByRole('columnheader', { name: column })).toHaveClass(/used/);
  }
  await expect(dialog.getByLabel('Use day as').locator(':checked')).toHaveText('Attribute');
  await button('Open', dialog).click();
  await expect(status).toContainText('4 nodes · 3 edges');
  await settled(1);
  const { edges } = JSON.parse(await exportAs('JSON'));
  expect(edges[0]).toMatchObject({ source: 'Ann', target: 'Bob', attributes: { weight: 1.5, day: 'Mon' } });
  await expect(page).toHaveTitle(/^calls/);
});

test('unsaved work is asked about, and a broken file leaves the open graph alone', async ({ launch }) => {
  const { page, status, dialog, button, choose, settled } = await openOrchard(launch);
  const broken = fileWith('broken.graphml', '<graphml>\n<graph>\n<node id="a">\n</graph></graphml>');
  await button('Even out').click();
  await settled(2);
  await choose([broken], () => page.keyboard.press('ControlOrMeta+o'));
  await expect(dialog).toContainText('Save the changes to orchard?');
  await button('Don’t save').click();
  await expect(dialog).toContainText('Could not open broken.graphml');
  await expect(dialog).toContainText('line 4');
  await button('Close').click();
  await expect(status).toContainText('26 nodes · 45 edges');
  await settled(2);

  await button('Samples and recent files').click();
  await dialog.getByRole('button', { name: /World kitchen/ }).click();
  await button('Cancel').click();
  await expect(status).toContainText('orchard');
});

test('a file that was open is offered as a recent one', async ({ launch }) => {
  const first = await start(launch, { files: [orchardFile()] });
  await expect(first.status).toContainText('26 nodes');
  await first.close();
  const { region, status } = await start(launch);
  await region('Recent files')
    .getByRole('button', { name: /orchard\.json/ })
    .click();
  await expect(status).toContainText('26 nodes');
});
