import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launchChromium, launchInBrowser } from './browser-host';
import { launchInElectron } from './electron-host';
import { findChromium, needChromium, needElectron } from './programs';

export { expect };

/**
 * `launch({ files, sample, colorScheme })` starts the built app in the project's host, and gives:
 *
 * - `page`, the window;
 * - `choose(paths, action)`, which answers the file dialog that `action` opens;
 * - `receive(action)`, the path of the file that `action` saves or exports;
 * - `crash()`, which kills the app. A second `launch` in the same test finds its settings and autosaves;
 * - in Electron, `inMain((electron, argument) => ..., argument)`, which runs in the main process.
 *
 * An uncaught error in the page, or anything that its content security policy blocks, fails the test.
 */
export const test = base.extend({
  sharedBrowser: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use, { project }) => {
      const path = project.name === 'chromium' && findChromium();
      const browser = path ? await launchChromium(path) : undefined;
      await use(browser);
      await browser?.close();
    },
    { scope: 'worker' },
  ],

  /** A folder from which the checkout's node_modules cannot be found. */
  // eslint-disable-next-line no-empty-pattern
  outside: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'heavytail-e2e-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },

  launch: async ({ sharedBrowser }, use, testInfo) => {
    const inElectron = testInfo.project.name === 'electron';
    const program = inElectron ? needElectron() : needChromium();
    const folder = testInfo.outputPath('files');
    mkdirSync(folder, { recursive: true });
    const env = { ...process.env, HEAVYTAIL_DATA: testInfo.outputPath('data') };
    const apps = [];
    const faults = [];
    const watch = (page) => {
      page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
      page.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()));
    };

    await use(async ({ files = [], sample = false, colorScheme = 'light', flags = [], packaged } = {}) => {
      const options = {
        args: [...(sample ? ['--sample'] : []), ...flags, ...files],
        env,
        folder,
        colorScheme,
        watch,
        packaged,
      };
      apps.push(await (inElectron ? launchInElectron(program, options) : launchInBrowser(sharedBrowser, options)));
      return { ...apps.at(-1), env, faults };
    });

    if (testInfo.status !== testInfo.expectedStatus) {
      await apps
        .at(-1)
        ?.page.screenshot({ path: testInfo.outputPath('failure.png'), timeout: 10_000 })
        .catch(() => {});
    }
    for (const app of apps) await app.close();
    expect(faults).toEqual([]);
  },
});
