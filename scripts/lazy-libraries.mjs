// Node parses the whole of a bundle before it runs any of it. So the large libraries that only some files need get
// bundles of their own, which the command and the workers require when they meet such a file.
import { copyFileSync } from 'node:fs';
import { build } from 'esbuild';

/** By the name of their bundle. They lie beside the workers, since the desktop app unpacks that folder. */
const LIBRARIES = {
  arrow: '@uwdata/flechette',
  chardet: 'chardet',
  compressors: 'hyparquet-compressors',
  iconv: 'iconv-lite',
  xz: 'xz-decompress',
  zstd: 'zstddec/stream',
};

/** Data, which is copied as it is. */
const WORLD = 'world-atlas/countries-50m.json';

/** For a bundle in a folder of out/. */
export const lazyLibraries = {
  name: 'lazy-libraries',
  setup({ onResolve }) {
    const bundles = Object.entries(LIBRARIES).map(([name, library]) => [`${name}.cjs`, library]);
    for (const [file, library] of [...bundles, ['world.json', WORLD]]) {
      onResolve({ filter: new RegExp(`^${library}$`) }, () => ({
        path: `../workers/libraries/${file}`,
        external: true,
      }));
    }
  },
};

/** Returns the files that went into them. */
export async function buildLazyLibraries() {
  const { metafile } = await build({
    metafile: true,
    entryPoints: LIBRARIES,
    outdir: 'out/workers/libraries',
    outExtension: { '.js': '.cjs' },
    bundle: true,
    platform: 'node',
    target: 'node18',
    logLevel: 'warning',
  });
  copyFileSync(`node_modules/${WORLD}`, 'out/workers/libraries/world.json');
  return [...Object.keys(metafile.inputs), `node_modules/${WORLD}`];
}
