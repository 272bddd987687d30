// npm run package [-- --dir]: this platform's installers or, with --dir, only the app's folder, in dist/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './freshness.mjs';
import { addHeadlessGl, gatherNativeModules } from './native-modules.mjs';
import { setUp } from './set-up.mjs';

const NATIVE = 'dist/native';
const FIRST_WITH_FILE_FUSE = 29;

process.chdir(ROOT);
await setUp();
gatherNativeModules(NATIVE);
// Where Electron's own release cannot be downloaded, a runtime that is at hand is packaged instead.
const electronDist = process.env.ELECTRON_OVERRIDE_DIST_PATH || undefined;
const electronVersion = electronDist
  ? readFileSync(join(electronDist, 'version'), 'utf8').trim()
  : JSON.parse(readFileSync('node_modules/electron/package.json', 'utf8')).version;
// Such a runtime comes with no headers to compile against, unless they are at hand too.
const hasHeaders = !electronDist || process.env.HEAVYTAIL_ELECTRON_HEADERS;
if (!hasHeaders || !(await addHeadlessGl(NATIVE, electronVersion)))
  console.warn('The package has WebGPU, but not headless-gl.');

const { build } = await import('electron-builder');
const electronFuses =
  parseInt(electronVersion) >= FIRST_WITH_FILE_FUSE ? { grantFileProtocolExtraPrivileges: false } : {};
await build({
  dir: process.argv.includes('--dir'),
  publish: 'never',
  // `false` tells electron-builder that the native modules are seen to.
  config: { beforeBuild: async () => false, electronDist, electronVersion, electronFuses },
});
