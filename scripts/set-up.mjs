// What `npm start` and `npm test` do first, so that both work on a fresh clone.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { isBuilt, isInstalled, ROOT } from './freshness.mjs';

const HEARTBEAT_MS = 5000;

/** Runs a program, and says now and then that it is still at work. It gives whether the program succeeded. */
async function step(title, program, args, options = {}) {
  console.error(`${title}…`);
  const started = performance.now();
  const seconds = () => Math.round((performance.now() - started) / 1000);
  const heartbeat = setInterval(() => console.error(`  ${title}: ${seconds()} s`), HEARTBEAT_MS);
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  const [status] = await once(child, 'exit').catch((error) => [console.error(error.message)]);
  clearInterval(heartbeat);
  return status === 0;
}

async function neededStep(...details) {
  if (!(await step(...details))) process.exit(1);
}

/** Electron is fetched while the build runs. Where it cannot be, whoever needs it finds none and says so. */
export async function setUp({ electron = false } = {}) {
  if (!isInstalled()) await install();
  await Promise.all([
    electron && fetchElectron(),
    isBuilt() || neededStep('Building Heavytail', process.execPath, ['scripts/build.mjs']),
  ]);
}

async function install() {
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(
      'node_modules does not match package-lock.json, but it links to another folder, so it is left alone.',
    );
    return;
  }
  // With their scripts, packages would compile headless-gl, which takes minutes. It is compiled when it is asked for.
  const quietly = '--no-audit --no-fund --loglevel=error';
  await neededStep('Installing dependencies', `npm ci --include=dev --ignore-scripts ${quietly}`, [], { shell: true });
  // Its script lets macOS load it.
  if (process.platform === 'darwin')
    await step('Preparing WebGPU', `npm rebuild webgpu ${quietly}`, [], { shell: true });
}

async function fetchElectron() {
  const { ELECTRON_OVERRIDE_DIST_PATH, ELECTRON_SKIP_BINARY_DOWNLOAD } = process.env;
  const folder = join(ROOT, 'node_modules/electron');
  if (existsSync(join(folder, 'path.txt')) || ELECTRON_OVERRIDE_DIST_PATH || ELECTRON_SKIP_BINARY_DOWNLOAD) return;
  await step('Fetching Electron', process.execPath, ['scripts/fetch-electron.mjs', folder]);
}

export function lacksDisplay() {
  return process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
}
