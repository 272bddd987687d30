// Builds what the library needs beyond its Node bundle: the bundles for browsers, the d3 force, and the declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** The public modules. Their declarations refer to nothing else, so each can be written on its own. */
const PUBLIC = ['index', 'types', 'd3'];
/** By module format: the endings of the code and of its declarations. */
const ENDINGS = { esm: ['js', 'ts'], cjs: ['cjs', 'cts'] };
/** Where `name.web.ts` stands beside `name.ts`, a browser gets that one. */
const FOR_BROWSERS = {
  bundle: true,
  target: 'es2022',
  logLevel: 'warning',
  resolveExtensions: ['.web.ts', '.ts', '.js'],
};

export async function buildLibrary() {
  const worker = await build({
    ...FOR_BROWSERS,
    entryPoints: ['src/library/worker.web.ts'],
    minify: true,
    write: false,
  });
  const define = { WORKER_SCRIPT: JSON.stringify(worker.outputFiles[0].text) };
  const entryPoints = { web: 'src/library/index.ts', d3: 'src/library/d3.ts' };
  const { transpileDeclaration } = (await import('typescript')).default;
  for (const [format, [code, types]] of Object.entries(ENDINGS)) {
    const outExtension = { '.js': `.${code}` };
    await build({ ...FOR_BROWSERS, entryPoints, define, format, outdir: 'out/library', outExtension });
    for (const name of PUBLIC) {
      const { outputText } = transpileDeclaration(readFileSync(`src/library/${name}.ts`, 'utf8'), {});
      writeFileSync(`out/library/${name}.d.${types}`, outputText.replaceAll("'./types'", `'./types.${code}'`));
    }
  }
}
