// Builds what an exported web page runs: one script and one style sheet, which the writer puts inside the page.
import { readFileSync, writeFileSync } from 'node:fs';
import { writeLicences } from './licences.mjs';

/** Beside the workers, since the desktop app unpacks that folder. */
const FOLDER = 'out/workers/viewer';
/** A page would end the script at these, hide its end, or change the character. Only literals can hold them. */
const UNSAFE_IN_PAGE = /<(?=\/script|!--)|\0/gi;

/** Returns the files that went into it. */
export async function buildViewer() {
  const [{ build }, { default: vue }] = await Promise.all([import('vite'), import('@vitejs/plugin-vue')]);
  const sources = [];
  const listSources = {
    name: 'list-sources',
    buildEnd() {
      sources.push(...this.getModuleIds());
    },
  };
  await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [vue({ features: { optionsAPI: false } }), listSources],
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      outDir: FOLDER,
      target: ['chrome114', 'firefox115', 'safari16.4'],
      lib: {
        entry: 'src/renderer/viewer/main.ts',
        formats: ['iife'],
        name: 'viewer',
        fileName: () => 'viewer.js',
        cssFileName: 'viewer',
      },
    },
  });
  const rewrite = (name, change) =>
    writeFileSync(`${FOLDER}/${name}`, change(readFileSync(`${FOLDER}/${name}`, 'utf8')));
  rewrite('viewer.js', (code) => code.replaceAll(UNSAFE_IN_PAGE, (found) => (found === '<' ? '\\x3C' : '\\x00')));
  writeLicences(`${FOLDER}/licences.txt`, [...sources, 'node_modules/@fontsource/inter']);
  rewrite('licences.txt', (others) => `Heavytail\n\n${readFileSync('LICENSE', 'utf8')}\n${others}`);
  return sources;
}
