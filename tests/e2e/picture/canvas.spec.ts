import { PNG } from 'pngjs';
import { socialTopology } from '../../../src/core/samples/social';
import { centreOf, pictureDifference } from '../../support/pixels';
import { fileWith } from '../explorer/orchard';
import { start } from '../explorer/user';
import { expect, test } from '../support/fixtures';

const [RED, GREEN, BLUE] = ['#ff0000', '#00c000', '#3060ff'];

const PALE = '#b0b0b0';

/** Red at the bottom left, joined to green on its right. Blue, above red, has only a loop. */
function cornerFile() {
  const node = (key, x, y, color) => ({ key, attributes: { x, y, color } });
  const nodes = [node('red', 0, 0, RED), node('green', 4, 0, GREEN), node('blue', 0, 3, BLUE)];
  const edges = [
    ['red', 'green'],
    ['green', 'red'],
    ['blue', 'blue'],
  ].map(([source, target]) => ({ source, target }));
  return fileWith('corner.json', JSON.stringify({ options: { type: 'directed' }, nodes, edges }));
}

/** Enough edges to be drawn as a density, a slice at a time. */
function crowdFile() {
  const { sources, targets } = socialTopology(15_000);
  return fileWith('crowd.edges', Array.from(sources, (source, edge) => `${source} ${targets[edge]}\n`).join(''));
}

/** Large enough for its trunk to be drawn, with each node near its parent. */
function treeFile() {
  const nodes = [{ key: 0, attributes: { x: 0, y: 0, color: PALE } }];
  const edges = [];
  for (let key = 1; key < 21_845; key++) {
    const parent = (key - 1) >> 2;
    const reach = 0.5 ** Math.floor(Math.log2(3 * key + 1) / 2);
    const { x, y } = nodes[parent].attributes;
    nodes.push({
      key,
      attributes: { x: x + (key & 1 ? reach : -reach), y: y + (key & 2 ? reach : -reach), color: PALE },
    });
    edges.push({ source: parent, target: key });
  }
  return fileWith('tree.json', JSON.stringify({ options: { type: 'undirected' }, nodes, edges }));
}

async function open(launch, file, options = {}) {
  const user = await start(launch, { files: [file], ...options });
  const { page } = user;
  const canvas = page.locator('.graph-canvas');
  await user.settled(1);

  /** The finished picture, without the controls that float over it. */
  async function screen() {
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await expect(canvas).toHaveAttribute('data-picture', 'complete');
    const cards = page.locator('.card.floating');
    const show = (visibility) =>
      cards.evaluateAll((all, value) => all.forEach(({ style }) => (style.visibility = value)), visibility);
    await show('hidden');
    const png = PNG.sync.read(await page.screenshot({ clip: await canvas.boundingBox() }));
    await show('');
    return png;
  }

  async function pageAt({ x, y }) {
    const box = await canvas.boundingBox();
    return [box.x + x, box.y + y];
  }

  return { ...user, canvas, screen, pageAt };
}

async function exportView({ dialog, exportAs }, format, { width }, theme) {
  return exportAs(format, async () => {
    await dialog.getByLabel('Area').selectOption({ label: 'What the window shows' });
    await dialog.getByLabel('Colours').selectOption({ label: `For a ${theme} page` });
    await dialog.getByLabel('Legend').uncheck();
    await dialog.getByLabel('Width').fill(String(width));
    await dialog.getByLabel('Width').blur();
  });
}

async function drawSvg(browser, svg, { width, height }) {
  const page = await browser.newPage({ viewport: { width, height } });
  await page.setContent(`<body style="margin: 0">${svg}`);
  const png = PNG.sync.read(await page.screenshot());
  await page.close();
  return png;
}

test('round nodes are drawn where the file puts them, in its colours', { tag: '@electron' }, async ({ launch }) => {
  const png = await (await open(launch, cornerFile())).screen();
  const [red, green, blue] = [RED, GREEN, BLUE].map((colour) => centreOf(png, colour));
  expect(green.x - red.x).toBeGreaterThan(png.width / 2);
  expect((green.x - red.x) / (red.y - blue.y)).toBeCloseTo(4 / 3, 1);
  const radius = Math.sqrt(red.count / Math.PI);
  const isRed = (dx, dy) =>
    png.data.readUInt32BE(4 * (Math.floor(red.y + dy) * png.width + Math.floor(red.x + dx))) === 0xff0000ff;
  expect(radius).toBeGreaterThan(6);
  expect([isRed(1 - radius, 0), isRed(0, 1 - radius), isRed(1 - radius, 1 - radius)]).toEqual([true, true, false]);
});

test('a hover lights the neighbours and dims the rest, and a dragged node follows the pointer', async ({ launch }) => {
  const { page, screen, pageAt, drag, at } = await open(launch, cornerFile());
  const red = centreOf(await screen(), RED);
  await page.mouse.move(...(await pageAt(red)));
  const lit = await screen();
  expect([RED, GREEN, BLUE].map((colour) => centreOf(lit, colour) !== undefined)).toEqual([true, true, false]);

  const goal = { x: red.x + 150, y: red.y - 120 };
  await drag(await pageAt(red), await pageAt(goal));
  await page.mouse.move(...(await at(0.5, 0.02)));
  const moved = await screen();
  expect(Math.hypot(centreOf(moved, RED).x - goal.x, centreOf(moved, RED).y - goal.y)).toBeLessThan(2);
  expect(centreOf(moved, BLUE)).toBeDefined();
});

test('keys pan, zoom and fit', async ({ launch }) => {
  const { page, screen } = await open(launch, cornerFile());
  const after = async (key) => {
    await page.getByRole('application').press(key);
    const png = await screen();
    return { x: centreOf(png, RED).x, gap: centreOf(png, GREEN).x - centreOf(png, RED).x };
  };
  const framed = await after('Home');
  const far = await after('PageDown');
  expect(framed.gap / far.gap).toBeCloseTo(1.5, 1);
  expect((await after('ArrowRight')).x).toBeLessThan(far.x - 50);
  expect(await after('Home')).toEqual(framed);
});

test('a trackpad zooms in proportion, a wheel by notches, and a pinch with the fingers', async ({ launch }) => {
  const { page, screen, at } = await open(launch, cornerFile());
  const session = await page.context().newCDPSession(page);
  const [x, y] = await at(0.5, 0.5);
  await page.mouse.move(x, y);
  const gap = async () => {
    const png = await screen();
    return centreOf(png, GREEN).x - centreOf(png, RED).x;
  };
  const zoomedOutBy = async (gesture) => {
    const before = await gap();
    await gesture();
    await page.waitForTimeout(400);
    return before / (await gap());
  };
  expect(await zoomedOutBy(() => page.mouse.wheel(0, 12))).toBeCloseTo(1.5 ** 0.1, 2);
  expect(await zoomedOutBy(() => page.mouse.wheel(0, 120))).toBeCloseTo(1.5, 2);
  // Chromium turns this into the wheel events of a trackpad's pinch.
  const pinch = { x, y, scaleFactor: 1.4, gestureSourceType: 'mouse' };
  expect(await zoomedOutBy(() => session.send('Input.synthesizePinchGesture', pinch))).toBeCloseTo(1 / 1.4, 1);
  const touch = (type, ...offsets) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: offsets.map((dx, id) => ({ x: x + dx, y, id })) });
  const closeFingers = async () => {
    await touch('touchStart', -100, 100);
    for (const dx of [80, 60, 50]) await touch('touchMove', -dx, dx);
    await touch('touchEnd');
  };
  expect(await zoomedOutBy(closeFingers)).toBeCloseTo(2, 1);
  expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
});

test('the graph is drawn afresh for a screen of another pixel ratio', async ({ launch }) => {
  const { page, canvas, screen } = await open(launch, cornerFile());
  const before = await screen();
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    ...page.viewportSize(),
    deviceScaleFactor: 2,
    mobile: false,
  });
  // Under emulation, Chromium tells the page of the change only when it has to take a picture.
  await session.send('Page.captureScreenshot');
  for (const name of ['stage', 'overlay']) {
    await expect(page.locator(`canvas.sigma-${name}`)).toHaveJSProperty('width', 2 * before.width);
  }
  await expect(canvas).toHaveAttribute('data-picture', 'complete');
  const clip = { ...(await canvas.boundingBox()), scale: 1 };
  const { data } = await session.send('Page.captureScreenshot', { clip });
  const [coarse, fine] = [before, PNG.sync.read(Buffer.from(data, 'base64'))].map((png) => centreOf(png, RED));
  expect(fine.x / coarse.x).toBeCloseTo(2, 1);
  // An enlarged picture would lose pixels of pure colour to its blurred outline.
  expect(fine.count / coarse.count).toBeGreaterThan(4);
});

test('a far node is left out of the first view, which says so and can show it', async ({ launch }) => {
  const nodes = Array.from({ length: 100 }, (_, key) => ({
    key,
    attributes: { x: key === 0 ? 60 : key % 10, y: Math.floor(key / 10), color: key === 0 ? RED : GREEN },
  }));
  const { page, canvas, button, screen } = await open(
    launch,
    fileWith('far.json', JSON.stringify({ nodes, edges: [] })),
  );
  const bulk = await screen();
  expect(centreOf(bulk, RED)).toBeUndefined();
  expect(centreOf(bulk, GREEN).x / bulk.width).toBeCloseTo(0.5, 1);
  await expect(canvas).toContainText('1 far node is out of view');
  await button('Show all').click();
  await expect(button('Show all')).toHaveCount(0);
  expect(centreOf(await screen(), RED).x).toBeGreaterThan(0.9 * bulk.width);
  await page.getByRole('application').press('Home');
  await expect(canvas).toContainText('1 far node is out of view');
});

test("a large tree's trunk is drawn over its nodes", async ({ launch }) => {
  const { width, height, data } = await (await open(launch, treeFile())).screen();
  const isDark = (x, y) => data[4 * (Math.floor(y) * width + Math.floor(x))] < 125;
  // The main limbs leave the root along the diagonals, where the nodes and their edges are all pale.
  const darkAlong = (shift) =>
    Array.from({ length: 60 }, (_, step) => [width / 2 + shift + step, height / 2 + step]).filter(
      ([x, y]) => isDark(x - 1, y) || isDark(x, y) || isDark(x + 1, y),
    ).length;
  expect(darkAlong(0)).toBeGreaterThan(45);
  expect(darkAlong(8)).toBeLessThan(25);
});

test('scores that have nothing to judge are not defined', async ({ launch }) => {
  const { region } = await open(launch, cornerFile());
  await expect(region('Quality').locator('.value')).toHaveText(new Array(5).fill('not defined'));
});

for (const [name, file, theme] of [
  ['a small graph', cornerFile, 'light'],
  ['a density', crowdFile, 'dark'],
]) {
  test(`the exported PNG and SVG of ${name} look like the screen`, async ({ launch, sharedBrowser }) => {
    const user = await open(launch, file(), { colorScheme: theme });
    const before = await user.screen();
    await user.page.getByRole('application').press('PageDown');
    await user.page.getByRole('application').press('ArrowUp');
    await user.page.getByRole('application').blur();
    const shown = await user.screen();
    const png = PNG.sync.read(await exportView(user, 'PNG', shown, theme));
    const svg = await drawSvg(sharedBrowser, await exportView(user, 'SVG', shown, theme), shown);
    for (const exported of [png, svg]) {
      const { mean, worst } = pictureDifference(shown, exported);
      expect(mean).toBeLessThan(pictureDifference(before, exported).mean / 8);
      expect(worst).toBeLessThan(20);
    }
  });
}

test('a lost context comes back, whether or not the browser restores it', { tag: '@electron' }, async ({ launch }) => {
  const { page, canvas, screen } = await open(launch, cornerFile());
  const before = await screen();
  for (const restored of [true, false]) {
    const stage = page.locator('canvas.sigma-stage');
    const control = await stage.evaluateHandle((element) =>
      element.getContext('webgl2').getExtension('WEBGL_lose_context'),
    );
    await control.evaluate((extension) => extension.loseContext());
    await expect(canvas.getByRole('alert')).toContainText('graphics device was reset');
    if (restored) await control.evaluate((extension) => extension.restoreContext());
    expect(pictureDifference(before, await screen()).worst).toBeLessThan(1);
  }
});

test('without WebGL the window says so, and a picture can still be exported', async ({ launch }) => {
  const { page, canvas, exportAs } = await open(launch, cornerFile());
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, options);
    };
  });
  await page.reload();
  await expect(canvas.getByRole('alert')).toContainText('WebGL 2 is not available');
  expect(centreOf(PNG.sync.read(await exportAs('PNG')), GREEN)).toBeDefined();
});
