import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from '../support/fixtures';
import { needChromium, ROOT } from '../support/programs';

const PAGE_SCRIPT = `
  import { forceSimulation } from 'd3-force';
  import { forceTFDP } from 'heavytail/d3';
  const nodes = Array.from({ length: 600 }, () => ({}));
  const links = nodes.map((_, i) => ({ source: i, target: (i + 1) % 600 }));
  forceSimulation(nodes).force('tfdp', forceTFDP(links)).stop().tick(300);
  window.nodes = nodes;`;

test('the d3 force draws a ring in a page with no shared memory', async ({ sharedBrowser }) => {
  needChromium();
  const stdin = { contents: PAGE_SCRIPT, resolveDir: join(ROOT, 'tests') };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  const page = await sharedBrowser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  const { shared, nodes } = await page.evaluate(() => ({ shared: typeof SharedArrayBuffer, nodes: window.nodes }));
  await page.close();
  expect(shared).toBe('undefined');
  const radii = nodes.map(({ x, y }, i) => Math.hypot(x - nodes[(i + 300) % 600].x, y - nodes[(i + 300) % 600].y));
  expect(Math.min(...radii) / Math.max(...radii)).toBeGreaterThan(0.7);
});
