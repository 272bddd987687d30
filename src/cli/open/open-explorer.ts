import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, resolve } from 'node:path';
import { finished } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import type { Launch } from '../../workspace/host/launch';
import { checkPaths, OUT_FOLDER, serveExplorer } from '../serve/serve-explorer';
import { findElectron, hasDisplay } from './find-electron';
import { openInBrowser } from './open-in-browser';
import { sandboxAdvice } from './sandbox-advice';

/** A failure this early means that Electron cannot run here, for want of a library or a sandbox. */
const START_MS = 10_000;
const LAST_WORDS_MS = 500;
const KEPT_CHARACTERS = 8000;

export async function openExplorer(launch: Launch): Promise<void> {
  checkPaths(launch.paths);
  const obstacle = await runDesktopApp(launch);
  if (obstacle === undefined) return;
  console.error(`${obstacle}, so the explorer is served at this address instead:`);
  const address = await serveExplorer(launch, 0);
  if (hasDisplay()) openInBrowser(address);
}

/** Resolves when the app ends, or with the reason why it cannot run. */
async function runDesktopApp({ paths, sample }: Launch): Promise<string | undefined> {
  const appFolder = dirname(OUT_FOLDER);
  const electron = findElectron(appFolder);
  if (!hasDisplay()) return 'There is no display';
  if (!electron) return 'Electron is not installed';
  // Chromium refuses to start its sandbox as root.
  const flags = [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ...(sample ? ['--sample'] : [])];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const started = performance.now();
  const app = spawn(electron, [appFolder, ...flags, ...paths.map((path) => resolve(path))], {
    stdio: ['inherit', 'inherit', 'pipe'],
    env,
  });
  let said = '';
  app.stderr.on('data', (text: Buffer) => {
    process.stderr.write(text);
    said = (said + text.toString()).slice(-KEPT_CHARACTERS);
  });
  const [code, signal] = await once(app, 'exit').catch(() => [1]);
  if (code === 0 || ['SIGINT', 'SIGTERM', 'SIGKILL'].includes(signal)) return undefined;
  if (performance.now() - started < START_MS) {
    // Its last words may still be in the pipe, which its own children can hold open.
    await Promise.race([finished(app.stderr).catch(() => {}), setTimeout(LAST_WORDS_MS)]);
    const advice = sandboxAdvice(said, electron);
    if (advice) console.error(advice);
    return 'Electron could not start';
  }
  process.exitCode = code ?? 1;
  return undefined;
}
