import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { _electron, expect } from '@playwright/test';
import { ROOT } from './programs';

/** Chromium refuses to start its sandbox as root. */
export const SANDBOX_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : [];

/** The software WebGPU device that comes with Electron. */
export const SWIFTSHADER = [
  '--use-webgpu-adapter=swiftshader',
  '--enable-features=Vulkan',
  '--use-vulkan=swiftshader',
  '--use-angle=swiftshader',
];

/** Runs `work(electron, argument)` in the main process. Playwright's own argument is empty on Electron 25. */
function inMainOf(electron) {
  return (work, argument) =>
    electron.evaluate(
      (given, [source, argument]) =>
        (0, eval)(source)(given?.app ? given : process.mainModule.require('electron'), argument),
      [`(${work})`, argument],
    );
}

/** The system's dialogs cannot be clicked from a test, so they answer from `globalThis.dialogs`. */
function answerDialogs({ dialog }, folder) {
  const dialogs = (globalThis.dialogs = { open: [], saved: [], answer: 'Cancel', asked: [] });
  dialog.showOpenDialog = async () => ({ filePaths: dialogs.open });
  dialog.showSaveDialog = async (_, { defaultPath }) => {
    dialogs.saved.push(`${folder}/${defaultPath.split(/[\\/]/).at(-1)}`);
    return { filePath: dialogs.saved.at(-1) };
  };
  dialog.showMessageBox = async (_, { message, buttons }) => {
    dialogs.asked.push(message);
    return { response: buttons.indexOf(dialogs.answer) };
  };
}

export async function launchInElectron(executablePath, { args, env, folder, colorScheme, watch, packaged }) {
  const appArgs = [...(packaged ? [] : [ROOT]), ...SANDBOX_FLAGS, ...args];
  const electron = await _electron.launch({
    executablePath: packaged ?? executablePath,
    args: appArgs,
    env,
    colorScheme,
  });
  const child = electron.process();
  const ended = once(child, 'exit');
  const page = await electron.firstWindow();
  watch(page);
  const inMain = inMainOf(electron);
  await inMain(answerDialogs, folder);
  const kill = async () => {
    child.kill('SIGKILL');
    await ended;
  };
  return {
    page,
    inMain,
    ended,
    async choose(paths, action) {
      await inMain((_, paths) => (globalThis.dialogs.open = paths), paths);
      await action();
    },
    async receive(action) {
      await inMain(() => (globalThis.dialogs.saved = []));
      await action();
      let path;
      await expect
        .poll(async () => (path = await inMain(() => globalThis.dialogs.saved[0])) && existsSync(path))
        .toBe(true);
      return path;
    },
    crash: kill,
    close: kill,
  };
}
