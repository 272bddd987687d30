import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { build } from 'esbuild';
import { layout } from 'heavytail';
import { expect, test } from '../support/fixtures';
import { needChromium, ROOT } from '../support/programs';

const SIDE = 110;
const GRID = Array.from({ length: SIDE * SIDE }, (_, node) => [
  [node, node % SIDE ? node - 1 : node],
  [node, node < SIDE ? node : node - SIDE],
]).flat();

const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const NO_WORKERS = { 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'" };

/** A page that has the library as a bundler would give it. */
async function withPage(browser, headers, use) {
  needChromium();
  const contents = `import * as heavytail from 'heavytail'; window.heavytail = heavytail;`;
  const stdin = { contents, resolveDir: join(ROOT, 'tests') };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false });
  const server = createServer(({ url }, response) => {
    response.writeHead(200, { ...headers, 'Content-Type': url === '/' ? 'text/html' : 'text/javascript' });
    response.end(url === '/' ? '<script src="/page.js"></script>' : outputFiles[0].text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await use(page);
  } finally {
    await page.close();
    server.close();
  }
}

for (const [name, headers, expected] of [
  ['with no shared memory', {}, { shared: false, workers: 1, onPage: false }],
  ['that is isolated', ISOLATED, { shared: true, workers: 2, onPage: false }],
  ['that may have no worker', NO_WORKERS, { shared: false, workers: 0, onPage: true }],
]) {
  test(`a page ${name} gets Node's positions, and goes on running meanwhile`, async ({ sharedBrowser }) => {
    await withPage(sharedBrowser, headers, async (page) => {
      const seen = await page.evaluate(async (edges) => {
        let [turns, onPage] = [0, false];
        const timer = setInterval(() => turns++);
        WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
          construct: (Instance, details) => ((onPage = true), new Instance(...details)),
        });
        const positions = await window.heavytail.layout(edges, { threads: 2 });
        clearInterval(timer);
        return { positions: JSON.stringify(positions), turns, onPage, shared: 'SharedArrayBuffer' in window };
      }, GRID);
      expect({ shared: seen.shared, workers: page.workers().length, onPage: seen.onPage }).toEqual(expected);
      expect(seen.turns).toBeGreaterThan(3);
      expect(seen.positions === JSON.stringify(await layout(GRID))).toBe(true);
    });
  });
}

test('in a page, an abort ends the worker, an error keeps its words, and the next call runs', async ({
  sharedBrowser,
}) => {
  await withPage(sharedBrowser, {}, async (page) => {
    const outcomes = await page.evaluate(async (edges) => {
      const { layout, refine } = window.heavytail;
      const stop = new AbortController();
      const endless = { iterations: 1e9, signal: stop.signal, onProgress: () => stop.abort('enough') };
      return [
        await layout(edges, endless).catch((reason) => reason),
        await refine([['a', 'b']], 'even').catch(({ message }) => message),
        Object.keys(await layout([['a', 'b']])),
      ];
    }, GRID);
    expect(outcomes).toEqual(['enough', expect.stringMatching(/position/), ['a', 'b']]);
    await expect.poll(() => page.workers().length).toBeLessThan(2);
  });
});
