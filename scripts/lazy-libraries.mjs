// Node parses the whole of a bundle before it runs any of it. So the large libraries that only some runs need get
// bundles of their own, which the command and the workers require when the need arises.
import { copyFileSync } from 'node:fs';
import { bundleForNode } from './node-bundle.mjs';

const GPU_JS = ['headless-gl/kernel', 'web-gpu/kernel', 'web-gpu/context', 'web-gpu/buffer-result'];

/** The modules in each bundle, by its name. They lie beside the workers, since the desktop app unpacks that folder. */
const LIBRARIES = {
  arrow: ['@uwdata/flechette'],
  chardet: ['chardet'],
  compressors: ['hyparquet-compressors'],
  gpu: GPU_JS.map((module) => `gpu.js/src/backend/${module}.js`),
  iconv: ['iconv-lite'],
  parquet: ['hyparquet'],
  xz: ['xz-decompress'],
  zstd: ['zstddec/stream'],
};

/** Data, which is copied as it is. */
const WORLD = 'world-atlas/countries-50m.json';

/** For a bundle in a folder of out/. */
export const lazyLibraries = {
  name: 'lazy-libraries',
  setup({ onResolve }) {
    const bundles = Object.entries(LIBRARIES).map(([name, modules]) => [`${name}.cjs`, modules]);
    for (const [file, modules] of [...bundles, ['world.json', [WORLD]]]) {
      onResolve({ filter: new RegExp(`^(${modules.join('|')})$`) }, () => ({
        path: `../workers/libraries/${file}`,
        external: true,
      }));
    }
  },
};

/** Several modules are merged into one, so that they share what they import. */
function entryOf(modules) {
  if (modules.length === 1) return { entryPoints: modules };
  const exported = modules.map((module) => `...require('${module}')`);
  return { stdin: { contents: `module.exports = { ${exported.join(', ')} };`, resolveDir: '.' } };
}

/** Returns the files that went into them. */
export async function buildLazyLibraries() {
  const sources = await Promise.all(
    Object.entries(LIBRARIES).map(([name, modules]) => bundleForNode(`workers/libraries/${name}`, entryOf(modules))),
  );
  copyFileSync(`node_modules/${WORLD}`, 'out/workers/libraries/world.json');
  return [...sources.flat(), `node_modules/${WORLD}`];
}
