// What `npm start` and `npm test` do first, so that both work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { isBuilt, isInstalled, ROOT } from './freshness.mjs';

const DOWNLOAD_TIMEOUT_MS = 5 * 60_000;

/** Ends this process too if the program fails. */
export function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

export function setUp() {
  if (!isInstalled()) install();
  if (isBuilt()) return;
  console.error('Building Heavytail.');
  run(process.execPath, ['scripts/build.mjs']);
}

function install() {
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error(
      'node_modules does not match package-lock.json, but it links to another folder, so it is left alone.',
    );
    return;
  }
  console.error('Installing dependencies. The optional GPU driver may take a few minutes to compile.');
  run('npm ci --include=dev --no-audit --no-fund --loglevel=error', [], { shell: true });
}

/** Electron downloads its program at first use. Where it cannot, whoever needs it finds none and says so. */
export function fetchElectron() {
  const { ELECTRON_OVERRIDE_DIST_PATH, ELECTRON_SKIP_BINARY_DOWNLOAD } = process.env;
  const fetched = lstatSync(join(ROOT, 'node_modules/electron/path.txt'), { throwIfNoEntry: false });
  if (fetched || ELECTRON_OVERRIDE_DIST_PATH || ELECTRON_SKIP_BINARY_DOWNLOAD) return;
  console.error('Fetching Electron.');
  const options = { cwd: ROOT, stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS };
  spawnSync(process.execPath, ['node_modules/electron/install.js'], options);
}

export function lacksDisplay() {
  return process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;
}
