// The program's own way to find and compile headless-gl, for the scripts.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ROOT } from './freshness.mjs';

const MODULES = ['compute/gpu/runtime/compile-gl', 'compute/gpu/runtime/load-gl', 'cli/terminal/terminal'];

export async function glTools() {
  // This script may be imported before the dependencies are installed.
  const { build } = await import('esbuild');
  const contents = MODULES.map((path) => `export * from './src/${path}';`).join('\n');
  const outfile = join(ROOT, 'node_modules/.cache/gl-tools.cjs');
  await build({ stdin: { contents, resolveDir: ROOT }, outfile, bundle: true, platform: 'node', logLevel: 'warning' });
  return createRequire(import.meta.url)(outfile);
}
