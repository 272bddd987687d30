import { PNG } from 'pngjs';
import { expect, test } from '../support/fixtures';
import { fileWith } from './orchard';
import { openOrchard, start } from './user';

/** How many pixels of a picture pass a test of their red, green and blue. */
function pixelsIn(bytes, passes) {
  const { data } = PNG.sync.read(bytes);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) count += Number(passes(data[at], data[at + 1], data[at + 2]));
  return count;
}

const isWarning = (red, green, blue) => red > 190 && green < 70 && blue > 45 && blue < 110;
const isLand = (red, green, blue) => red === 0xee && green === 0xf0 && blue === 0xf2;

test('a small graph opens with no nodes overlapping', async ({ launch }) => {
  const team = (first) =>
    [...Array(14).keys()].flatMap((a) => [...Array(a).keys()].map((b) => `${first + a} ${first + b}`));
  const tail = [...Array(40).keys()].map((node) => `${27 + node} ${28 + node}`);
  const user = await start(launch, {
    files: [fileWith('teams.txt', [...team(0), ...team(14), '0 14', ...tail].join('\n'))],
  });
  await user.settled(1);
  const nodes = Object.values(await user.exportedNodes());
  const overlaps = (a) => nodes.some((b) => a !== b && Math.hypot(a.x - b.x, a.y - b.y) < a.size + b.size);
  expect([nodes.length, nodes.filter(overlaps).length]).toEqual([68, 0]);
});

test('where the picture misleads is an overlay, which offers a pass that helps', async ({ launch }) => {
  const ring = [...Array(60).keys()].map(
    (node) => `n${node} [pos="${(node * 37) % 61},${(node * 23) % 59}"]; n${node} -- n${(node + 1) % 60};`,
  );
  const { page, region, button, settled, exportAs } = await start(launch, {
    files: [fileWith('tangle.dot', `graph { ${ring.join(' ')} }`)],
  });
  await expect(region('Legend')).toContainText('community');
  await settled(1);
  const warned = async () => pixelsIn(await region('Graph').screenshot(), isWarning) > 200;
  const press = () => button('Show where the picture misleads').click();
  expect(await warned()).toBe(false);

  await press();
  await expect.poll(warned).toBe(true);
  await expect(region('Quality')).toContainText(/hold (100|[6-9]\d)% of the nodes/);
  await expect(region('Legend')).toContainText('community');
  await expect(button('Undo')).toBeDisabled();
  expect(pixelsIn(await exportAs('PNG'), isWarning)).toBeGreaterThan(200);
  await press();
  await expect.poll(warned).toBe(false);

  await press();
  await page.getByRole('button', { name: /^Try / }).click();
  await settled(2);
  await expect(region('Quality')).toContainText(/No part of this picture|hold \d% of the nodes/);
});

test('latitude and longitude offer a map, which is exported too', async ({ launch }) => {
  const towns = 'id,latitude,longitude\nLisbon,38.7,-9.1\nOslo,59.9,10.8\nAthens,38,23.7\nRiga,56.9,24.1\n';
  const flights = 'source,target\nLisbon,Oslo\nOslo,Riga\nRiga,Athens\n';
  const user = await start(launch, { files: [fileWith('towns.csv', towns), fileWith('flights.csv', flights)] });
  const land = async () => pixelsIn(await user.region('Graph').screenshot(), isLand) > 20_000;
  await user.settled(1);
  expect(await land()).toBe(false);
  await user.button('Show on a map').click();
  await user.settled(2);
  await expect.poll(land).toBe(true);
  expect((await user.positions()).Oslo[0]).toBeCloseTo(10.8, 3);
  expect(pixelsIn(await user.exportAs('PNG'), isLand)).toBeGreaterThan(20_000);
  await user.button('Undo').click();
  await expect.poll(land).toBe(false);
});

test('at 1024 × 640, Compare with the table open leaves both layers room', async ({ launch }) => {
  const { page, button, region, settled } = await openOrchard(launch);
  await page.setViewportSize({ width: 1024, height: 640 });
  await expect(region('Quality')).not.toContainText('Lower is better');
  await button('Explain the scores').click();
  await expect(region('Quality')).toContainText('Lower is better');
  await button('Even out').click();
  await settled(2);
  await button('Table').click();
  await button('Compare').click();
  const views = page.locator('.graph-canvas');
  await expect(views).toHaveCount(2);
  await expect(region('Controls')).toHaveCount(0);
  for (const view of await views.all()) {
    const { width, height } = await view.boundingBox();
    expect(Math.min(width, height)).toBeGreaterThan(330);
  }
  await expect.poll(async () => (await region('Legend').boundingBox()).height).toBeLessThan(60);
  await button('Compare').click();
  await expect(region('Controls')).toBeVisible();
});
