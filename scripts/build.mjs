// Builds out/. With arguments, builds only the parts named.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildKernels } from './build-kernels.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Everything that Node or a worker thread starts from, by its place in out/. */
const NODE_ENTRIES = {
  'cli/heavytail': 'src/cli/heavytail.ts',
  'workers/job': 'src/workspace/worker/job-worker.ts',
};

const PARTS = {
  node: () =>
    build({
      entryPoints: Object.fromEntries(Object.entries(NODE_ENTRIES).filter(([, path]) => existsSync(path))),
      outdir: 'out',
      outExtension: { '.js': '.cjs' },
      bundle: true,
      platform: 'node',
      target: 'node18',
      external: ['electron', '@napi-rs/canvas', 'gl', 'webgpu'],
      logLevel: 'warning',
    }),
};

// Every other part, the type checker and the tests import the kernels, so they are always brought up to date.
await buildKernels();
const wanted = process.argv.slice(2);
for (const [name, buildPart] of Object.entries(PARTS)) if (!wanted.length || wanted.includes(name)) await buildPart();
