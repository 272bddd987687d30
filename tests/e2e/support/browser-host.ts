import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { COMMAND } from './programs';

export function launchChromium(executablePath) {
  const webGl = ['--use-angle=swiftshader', '--ignore-gpu-blocklist', '--enable-unsafe-swiftshader'];
  return chromium.launch({ executablePath, args: [...webGl, '--disable-quic'] });
}

/** Runs a command that prints the explorer's address. */
export async function startServer(args, env, command = COMMAND) {
  const server = spawn(process.execPath, [command, ...args], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  const [address] = await Promise.race([once(createInterface(server.stdout), 'line'), ended]);
  if (typeof address !== 'string') throw new Error('The server ended without printing an address.');
  const stop = async (signal = 'SIGTERM') => {
    server.kill(signal);
    await ended;
  };
  return { address, stop };
}

export async function launchInBrowser(browser, { args, env, folder, colorScheme, watch }) {
  const { address, stop } = await startServer(['serve', ...args], env);
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, colorScheme });
  const page = await context.newPage();
  watch(page);
  // Playwright catches file dialogs only from a moment after its first listener, and a key press can come sooner.
  page.on('filechooser', () => {});
  await page.goto(address);
  const end = async (signal) => {
    await context.close();
    await stop(signal);
  };
  return {
    page,
    async choose(paths, action) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(paths);
    },
    async receive(action) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const path = join(folder, download.suggestedFilename());
      await download.saveAs(path);
      return path;
    },
    stopServer: stop,
    crash: () => end('SIGKILL'),
    close: () => end('SIGTERM'),
  };
}
