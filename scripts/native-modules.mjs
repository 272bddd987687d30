// Gathers what cannot be bundled, with only the files that run on this platform.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const GL_NEEDS = ['bindings', 'file-uri-to-path', 'bit-twiddle', 'glsl-tokenizer'];
const GL_FILES = /^(package\.json|index\.js|LICENSES|src\/javascript|build\/Release\/[^/]+\.(node|dll))/;
const ELECTRON_HEADERS = 'https://electronjs.org/headers';

/** `keep` is asked about each file, by its path within the package. */
function copyPackage(from, to, keep = () => true) {
  const files = readdirSync(from, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  for (const { parentPath, name } of files) {
    const path = join(parentPath, name).slice(join(from).length + 1);
    if (keep(path.replaceAll('\\', '/'))) cpSync(join(from, path), join(to, path));
  }
}

function copyInstalled(name, folder) {
  copyPackage(join('node_modules', name), join(folder, name));
}

/** The canvas uses Node-API, so its binary runs in Electron as it is. WebGPU is Chromium's own. */
export function gatherNativeModules(folder) {
  rmSync(folder, { recursive: true, force: true });
  const canvasParts = readdirSync('node_modules/@napi-rs').filter((name) => /^canvas(?!.*musl)/.test(name));
  for (const name of canvasParts) copyInstalled(`@napi-rs/${name}`, folder);
}

/** Compiles a copy of headless-gl for Electron, so that the checkout's own stays fit for Node. Gives whether it did. */
export function addHeadlessGl(folder, electronVersion) {
  if (!existsSync('node_modules/gl')) return false;
  const copy = join(folder, '..', 'gl-for-electron');
  rmSync(copy, { recursive: true, force: true });
  copyPackage('node_modules/gl', copy, (path) => !path.startsWith('build/'));
  const nodeGyp = createRequire(resolve('node_modules/gl/index.js')).resolve('node-gyp/bin/node-gyp.js');
  const args = [nodeGyp, 'rebuild', '--jobs=max', `--target=${electronVersion}`, `--dist-url=${ELECTRON_HEADERS}`];
  const env = { ...process.env, npm_config_nodedir: undefined };
  if (spawnSync(process.execPath, args, { cwd: copy, env, stdio: 'inherit' }).status !== 0) return false;
  copyPackage(copy, join(folder, 'gl'), (path) => GL_FILES.test(path));
  for (const name of GL_NEEDS) copyInstalled(name, folder);
  return true;
}
