// Builds what the library needs beyond its Node bundle: the d3 force as one ES module, and the type declarations.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** The public modules. Their declarations refer to nothing else, so each can be written on its own. */
const PUBLIC = ['index', 'types', 'd3'];

export async function buildLibrary() {
  await build({
    entryPoints: ['src/library/d3.ts'],
    outfile: 'out/library/d3.js',
    bundle: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'warning',
  });
  const { transpileDeclaration } = (await import('typescript')).default;
  for (const name of PUBLIC) {
    const { outputText } = transpileDeclaration(readFileSync(`src/library/${name}.ts`, 'utf8'), {});
    writeFileSync(`out/library/${name}.d.ts`, outputText.replaceAll("'./types'", "'./types.js'"));
  }
}
