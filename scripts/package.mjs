// npm run package [-- --dir]: this platform's installers or, with --dir, only the app's folder, in dist/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './freshness.mjs';
import { addHeadlessGl, gatherNativeModules } from './native-modules.mjs';
import { setUp } from './set-up.mjs';

const NATIVE = 'dist/native';
const FIRST_WITH_FILE_FUSE = 29;

/** Packages the Electron that is at hand in place of the one that would be downloaded. */
function runtimeIn(electronDist) {
  const electronVersion = readFileSync(join(electronDist, 'version'), 'utf8').trim();
  const lacksFuse = parseInt(electronVersion) < FIRST_WITH_FILE_FUSE;
  return { electronDist, electronVersion, electronFuses: lacksFuse ? { grantFileProtocolExtraPrivileges: null } : {} };
}

process.chdir(ROOT);
setUp();
gatherNativeModules(NATIVE);
const ownRuntime = process.env.ELECTRON_OVERRIDE_DIST_PATH;
const { version } = JSON.parse(readFileSync('node_modules/electron/package.json', 'utf8'));
// A runtime from elsewhere comes with no headers to compile against.
if (ownRuntime || !addHeadlessGl(NATIVE, version)) console.warn('The package has WebGPU, but not headless-gl.');

const { build } = await import('electron-builder');
await build({
  dir: process.argv.includes('--dir'),
  publish: 'never',
  // `false` tells electron-builder that the native modules are seen to.
  config: { beforeBuild: async () => false, ...(ownRuntime && runtimeIn(ownRuntime)) },
});
