// Times an exported web page beside the explorer, on one project and in one browser.
// Usage: node bench/web-page.mjs PROJECT.heavytail, after a build. CHROMIUM_PATH names the browser.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';

const COMMAND = fileURLToPath(new URL('../out/cli/heavytail.cjs', import.meta.url));
const WINDOW = { width: 1400, height: 900 };
const PAGE_HEADER = 59;
const PAN_FRAMES = 40;

async function millisecondsOf(work) {
  const start = performance.now();
  await work();
  return Math.round(performance.now() - start);
}

/** `stage` is the size to give the picture, where the window's own would make it larger. */
async function explore(browser, address, stage) {
  const page = await browser.newPage({ viewport: stage ? { ...stage, height: stage.height + PAGE_HEADER } : WINDOW });
  const picture = (states) => page.locator(states.map((state) => `[data-picture=${state}]`).join()).waitFor();
  const first = await millisecondsOf(() => page.goto(address).then(() => picture(['draft', 'complete'])));
  const whole = first + (await millisecondsOf(() => picture(['complete'])));
  const { x, y, width, height } = await page.locator('.graph-canvas').boundingBox();
  await page.mouse.move(x + width - 80, y + 80);
  await page.mouse.down();
  const pan = await millisecondsOf(async () => {
    for (let frame = 1; frame <= PAN_FRAMES; frame++) {
      await page.mouse.move(x + width - 80 - 3 * frame, y + 80 + frame);
      await page.evaluate('new Promise(requestAnimationFrame)');
    }
  });
  await page.mouse.up();
  await picture(['complete']);
  const search = await millisecondsOf(async () => {
    await page.getByRole('combobox', { name: 'Search nodes' }).fill('12');
    await page.getByRole('listbox', { name: 'Matching nodes' }).waitFor();
  });
  await page.close();
  const times = {
    'first picture': first,
    'whole picture': whole,
    'step of a pan': Math.round(pan / PAN_FRAMES),
    'first search': search,
  };
  return { times, stage: { width, height } };
}

const [project] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'heavytail-bench-'));
const file = join(folder, 'page.html');
const env = { ...process.env, HEAVYTAIL_DATA: folder };
const writing = await millisecondsOf(() =>
  execFileSync(process.execPath, [COMMAND, 'convert', project, '-o', file], { env }),
);
const server = spawn(process.execPath, [COMMAND, 'serve', project], { env, stdio: ['ignore', 'pipe', 'inherit'] });
try {
  const [address] = await once(createInterface(server.stdout), 'line');
  const args = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH, args });
  const explorer = await explore(browser, address);
  const page = await explore(browser, pathToFileURL(file).href, explorer.stage);
  await browser.close();
  console.log(`The page has ${(statSync(file).size / 1e6).toFixed(1)} MB, and took ${writing} ms to write.`);
  const rows = Object.entries(page.times).map(([name, time]) => [
    name,
    { 'page, ms': time, 'explorer, ms': explorer.times[name], ratio: Number((time / explorer.times[name]).toFixed(2)) },
  ]);
  console.table(Object.fromEntries(rows));
} finally {
  server.kill();
  await once(server, 'exit');
  rmSync(folder, { recursive: true, force: true });
}
