// Builds out/. With arguments, builds only the parts named.
import { copyFileSync } from 'node:fs';
import { buildKernels } from './build-kernels.mjs';
import { buildLibrary } from './build-library.mjs';
import { buildViewer } from './build-viewer.mjs';
import { markBuilt, markUnbuilt, ROOT } from './freshness.mjs';
import { buildLazyLibraries, lazyLibraries } from './lazy-libraries.mjs';
import { writeLicences } from './licences.mjs';
import { bundleForNode } from './node-bundle.mjs';

process.chdir(ROOT);

/** Everything that Node or a worker thread starts from, by its place in out/. */
const NODE_ENTRIES = {
  'cli/heavytail': 'src/cli/heavytail.ts',
  'library/index': 'src/library/index.ts',
  'workers/job': 'src/workspace/worker/job-worker.ts',
  'gpu-window/page': 'src/gpu-window/page.ts',
};

/** Every file that went into a bundle. */
const sources = [];

async function bundleEntry([name, entry]) {
  // The hidden window cannot require anything.
  const plugins = name.startsWith('gpu-window') ? [] : [lazyLibraries];
  sources.push(...(await bundleForNode(name, { entryPoints: [entry], plugins })));
}

const PARTS = {
  async node() {
    sources.push(...(await buildLazyLibraries()));
    const outcomes = await Promise.allSettled(Object.entries(NODE_ENTRIES).map(bundleEntry));
    // esbuild has printed the reasons.
    if (outcomes.some(({ status }) => status === 'rejected')) process.exit(1);
  },
  library: buildLibrary,
  /** What an exported web page runs. */
  async viewer() {
    sources.push(...(await buildViewer()));
  },
  /** The main process, the preload script and the page. */
  async app() {
    const listSources = {
      name: 'list-sources',
      buildEnd() {
        sources.push(...this.getModuleIds());
      },
    };
    await (await import('electron-vite')).build({ logLevel: 'warn', plugins: [listSources] });
    copyFileSync('resources/icon.png', 'out/icon.png');
  },
};

// Every other part, the type checker and the tests import the kernels, so they are always brought up to date.
await buildKernels();
const wanted = process.argv.slice(2);
for (const [name, buildPart] of Object.entries(PARTS)) {
  if (wanted.length && !wanted.includes(name)) continue;
  markUnbuilt();
  await buildPart();
}
if (!wanted.length) {
  writeLicences('out/THIRD-PARTY-LICENSES.txt', sources);
  markBuilt();
}
