import { buildSync } from 'esbuild';
import { ROOT } from '../../tests/e2e/support/programs';
import { installProbes } from './in-page';

const LIBRARIES = `import Graph from 'graphology'; import Sigma from 'sigma'; Object.assign(window, { Graph, Sigma });`;

/** The times of pan frames in sigma as it comes, for a laid-out graphology file, on a canvas of the same size. */
export async function stockSigmaFrames(browser, json, { width, height }, frames) {
  const page = await browser.newPage({ viewport: { width: Math.ceil(width), height: Math.ceil(height) } });
  await page.setContent('<body style="margin: 0"><div style="height: 100vh"></div>');
  const bundle = buildSync({ stdin: { contents: LIBRARIES, resolveDir: ROOT }, bundle: true, write: false });
  await page.addScriptTag({ content: bundle.outputFiles[0].text });
  await page.evaluate(installProbes);
  await page.evaluate(async (text) => {
    const graph = window.Graph.from(JSON.parse(text));
    graph.updateEachNodeAttributes((_, { x, y }) => ({ x, y, size: 1 }));
    new window.Sigma(graph, document.querySelector('div'), { settings: { itemSizesReference: 'screen' } });
    await window.probes.drawn();
  }, json);
  const times = await page.evaluate((count) => window.probes.pan(count), frames);
  await page.close();
  return times;
}
