import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, test } from '@playwright/test';
import { findElectron, hasDisplay } from '../../../src/cli/open/find-electron';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const COMMAND = join(ROOT, 'out/cli/heavytail.cjs');

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const BROWSER_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => BROWSER_NAMES.map((name) => join(folder, name)));
  return [process.env.CHROMIUM_PATH, ...onPath, ...BROWSER_PLACES, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

const announced = new Set();

/** Skips the running test where something is absent, and says what to install. CI may skip nothing. */
export function need(found, advice) {
  if (found) return found;
  if (process.env.CI) throw new Error(advice);
  if (!announced.has(advice)) console.warn(`Skipping: ${advice}`);
  announced.add(advice);
  test.skip(true, advice);
}

export function needChromium() {
  return need(findChromium(), 'the browser tests need Chromium (apt install chromium, or set CHROMIUM_PATH).');
}

export function needElectron() {
  need(hasDisplay(), 'the Electron tests need a display (apt install xvfb xauth).');
  const advice = 'the Electron tests need Electron (npx install-electron, or set ELECTRON_OVERRIDE_DIST_PATH).';
  return need(findElectron(ROOT), advice);
}
