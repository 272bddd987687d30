// Times the built explorer in Chromium under software WebGL, on a generated social graph or on a file of yours.
//   [NODES=1000000 | GRAPH=FILE] [STOCK_NODES=100000] [REOPENINGS=10] [YARDSTICK=SECONDS] npm run bench:explorer
// STOCK_NODES=0 and REOPENINGS=0 leave those parts out, and `-- -g command` or `-- -g 'the explorer'` runs one half.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { socialTopology } from '../../src/core/samples/social';
import { start } from '../../tests/e2e/explorer/user';
import { expect, test } from '../../tests/e2e/support/fixtures';
import { COMMAND } from '../../tests/e2e/support/programs';
import { installProbes } from './in-page';
import { stockSigmaFrames } from './stock-sigma';

const { NODES = 1_000_000, STOCK_NODES = 100_000, REOPENINGS = 10, GRAPH, YARDSTICK } = process.env;
const WINDOW = { width: 1400, height: 900 };
const FRAMES = 80;
const STOCK_FRAMES = 2;
const SEARCHES = ['1234', '777', '4321'];

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const spread = (times) =>
  `mean ${mean(times).toFixed(0)} ms, worst ${Math.max(...times).toFixed(0)} ms, of ${times.length}`;
const report = (name, figure) => console.log(`${name.padEnd(34)}${figure}`);

function socialFile(nodeCount) {
  const { sources, targets } = socialTopology(Number(nodeCount));
  const path = test.info().outputPath(`social-${nodeCount}.edges`);
  writeFileSync(path, Array.from(sources, (source, edge) => `${source} ${targets[edge]}\n`).join(''));
  return path;
}

async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize) / 2 ** 20;
}

/** Processor time of all the browser's processes, in milliseconds. Unlike wall time, other work hardly changes it. */
async function browserTime(browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

const filledIn = (page) => expect(page.locator('.graph-canvas')).toHaveAttribute('data-picture', 'complete');

async function openAndLayOut(launch, file) {
  const began = performance.now();
  const user = await start(launch, { files: [file] });
  const { page, layers, status } = user;
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.setViewportSize(WINDOW);
  await page.evaluate(installProbes);
  await page.waitForSelector('[data-picture=draft], [data-picture=complete]', { timeout: 0 });
  const shownAt = await page.evaluate(() => window.probes.drawn().then(() => performance.now()));
  const seconds = (performance.now() - began) / 1000;
  report(
    'first picture',
    `${seconds.toFixed(1)} s${YARDSTICK ? `, ${(seconds / YARDSTICK).toFixed(1)} yardsticks` : ''}`,
  );
  await expect(layers.filter({ hasText: 'Running' })).toHaveCount(0);
  report('laid out', `${((performance.now() - began) / 1000).toFixed(1)} s`);
  const tasks = await page.evaluate((time) => window.probes.longTasksSince(time), shownAt);
  report('longest task during the layout', tasks.length === 0 ? 'under 50 ms' : `${Math.max(...tasks)} ms`);
  await user.settled(1);
  await filledIn(page);
  report('graph', (await status.innerText()).replace(/\s+/g, ' '));
  return user;
}

/** Gives the mean time of a frame for the slower of pan and zoom. */
async function moveAround(page, browser) {
  const means = [];
  for (const gesture of ['pan', 'zoom', 'hover']) {
    const before = await browserTime(browser);
    const times = await page.evaluate(([name, count]) => window.probes[name](count), [gesture, FRAMES]);
    const used = ((await browserTime(browser)) - before) / FRAMES;
    expect(times.length).toBeGreaterThan(0);
    report(gesture, `${spread(times)}; ${used.toFixed(0)} ms of processor each`);
    means.push(mean(times));
    await page.getByRole('application').press('Home');
    await page.evaluate(() => window.probes.drawn());
    await filledIn(page);
  }
  return Math.max(means[0], means[1]);
}

async function searchAndFocus({ page, button, region, settled }) {
  const times = [];
  for (const text of SEARCHES) times.push(await page.evaluate((query) => window.probes.search(query), text));
  report('search', spread(times));
  await page.keyboard.press('Enter');
  await expect(region('Selection')).toContainText(SEARCHES.at(-1));
  await filledIn(page);
  const [first, second] = await button('Focus here').evaluate((element) => window.probes.untilNodesMove(element));
  report('first fisheye frame', `${first.toFixed(0)} ms`);
  // In a large graph the first is the page's own preview, and this is the first that the pass sends.
  report('second fisheye frame', `${second.toFixed(0)} ms`);
  await settled(2);
}

async function reopen({ page, button, choose, receive, layers, region, search, settled }) {
  const project = await receive(() => page.keyboard.press('ControlOrMeta+s'));
  const heaps = [];
  for (let time = 0; time < REOPENINGS; time++) {
    // The selection is dropped when a graph opens, which shows that it has.
    await search(SEARCHES[0]);
    await expect(region('Selection')).toContainText(SEARCHES[0]);
    await choose([project], () => button('Open').click());
    await expect(region('Selection')).not.toContainText(SEARCHES[0]);
    await settled(await layers.count());
    await filledIn(page);
    heaps.push(await heapOf(page));
  }
  report('heap after each reopening', `${heaps.map((heap) => heap.toFixed(0)).join(', ')} MB`);
}

/** The whole command, and its layout alone, in seconds. */
function commandSeconds(file) {
  const began = performance.now();
  const args = [COMMAND, 'layout', file, '-o', test.info().outputPath('positions.csv'), '--json'];
  const { layoutSeconds } = JSON.parse(execFileSync(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] }));
  return { whole: (performance.now() - began) / 1000, layout: layoutSeconds };
}

async function compareWithStock(browser, size, frameTime) {
  const path = test.info().outputPath('stock.json');
  execFileSync(process.execPath, [COMMAND, 'layout', socialFile(STOCK_NODES), '-o', path], { stdio: 'ignore' });
  const times = await stockSigmaFrames(browser, readFileSync(path, 'utf8'), size, STOCK_FRAMES);
  report(`stock sigma, ${STOCK_NODES} nodes`, `${spread(times)}; ${(mean(times) / frameTime).toFixed(0)} times ours`);
}

test("the window's layout against the command's", async ({ launch }) => {
  const file = GRAPH ?? socialFile(NODES);
  const command = commandSeconds(file);
  const compare = (name, seconds, base) =>
    report(name, `${seconds.toFixed(1)} s against ${base.toFixed(1)} s: ${(seconds / base).toFixed(2)} times`);
  const began = performance.now();
  const { page, layers, pick, settled } = await start(launch, { files: [file] });
  await page.setViewportSize(WINDOW);
  await page.evaluate(installProbes);
  await page.evaluate(() => window.probes.passMs());
  compare('from launch, with reading', (performance.now() - began) / 1000, command.whole);
  await settled(1);
  await filledIn(page);
  const again = page.evaluate(() => window.probes.passMs());
  await pick(`Actions for ${await layers.getByRole('button').first().innerText()}`, 'Run again');
  compare('in the open window', (await again) / 1000, command.layout);
});

test('the explorer', async ({ launch, sharedBrowser }) => {
  const user = await openAndLayOut(launch, GRAPH ?? socialFile(NODES));
  const { page } = user;
  const frameTime = await moveAround(page, sharedBrowser);
  await searchAndFocus(user);
  report('heap, with typed arrays', `${(await heapOf(page)).toFixed(0)} MB`);
  if (REOPENINGS > 0) await reopen(user);
  const size = await page.locator('.graph-canvas').boundingBox();
  await page.goto('about:blank');
  if (STOCK_NODES > 0) await compareWithStock(sharedBrowser, size, frameTime);
});
