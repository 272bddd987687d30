import { vividPixels } from '../support/drawn-graph';
import { expect, test } from '../support/fixtures';
import { fileWith } from './orchard';
import { start } from './user';

/** In each month from March to July 2004, that month's hub writes to a few people. June's has the most. */
const HUBS = { march: 6, april: 8, may: 10, june: 20, july: 7 };

function messagesFile() {
  const lines = Object.entries(HUBS).flatMap(([hub, count], month) =>
    Array.from({ length: count }, (_, at) => `${hub} p${at} ${Date.UTC(2004, 2 + month, 1 + at) / 1000}\n`),
  );
  return fileWith('messages.txt', lines.join(''));
}

test('play messages month by month, and find who was most central in May', async ({ launch }) => {
  const user = await start(launch, { files: [messagesFile()] });
  const { page, region, button, status } = user;
  await expect(region('Legend')).toContainText('community');
  await user.settled(1);
  const places = await user.positions();
  const timeline = region('Timeline');
  const track = timeline.getByRole('slider');
  const unfaded = await vividPixels(page);

  await button('Play', timeline).click();
  for (const month of ['March', 'April', 'May', 'June', 'July']) {
    await page.waitForSelector(`[aria-valuetext="${month} 2004"]`);
  }
  await expect(button('Play', timeline)).toBeVisible();
  await expect(status).toContainText('7 of 51 edges');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(track).toHaveAttribute('aria-valuetext', 'All the time');

  const { x, y, width } = await track.boundingBox();
  await page.mouse.click(x + 0.1 * width, y + 10);
  await expect(timeline).toContainText('March 2004');
  await expect.poll(() => vividPixels(page)).toBeLessThan(0.6 * unfaded);
  await user.drag([x + 0.1 * width, y + 10], [x + 0.55 * width, y + 10]);
  await expect(timeline.locator('strong')).toHaveText('May 2004');
  await expect(status).toContainText('11 of 25 nodes');

  await button('Betweenness', region('Analyses')).click();
  await expect(page.getByRole('list', { name: 'Highest values' }).getByRole('listitem').first()).toContainText('may');
  const nodes = await user.exportedNodes();
  expect(Object.keys(nodes)).toHaveLength(11);
  expect([nodes.may.betweenness, nodes.p0.betweenness]).toEqual([1, 0]);
  expect([nodes.may.x, nodes.may.y]).toEqual(places.may);

  await page.keyboard.press('t');
  await region('Table').getByRole('radio', { name: 'Edges' }).click();
  await expect(region('Table').getByRole('row').nth(1).getByRole('gridcell')).toHaveText(['may', 'p0', '2004-05-01']);
});
