// Gathers what cannot be bundled, with only the files that run on this platform.
import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { glTools } from './gl-tools.mjs';

/** The canvas uses Node-API, so its binary runs in Electron as it is. WebGPU is Chromium's own. */
export function gatherNativeModules(folder) {
  rmSync(folder, { recursive: true, force: true });
  const canvasParts = readdirSync('node_modules/@napi-rs').filter((name) => /^canvas(?!.*musl)/.test(name));
  for (const name of canvasParts)
    cpSync(`node_modules/@napi-rs/${name}`, join(folder, '@napi-rs', name), { recursive: true });
}

/** Compiles headless-gl for a version of Electron. Gives whether it did, and else prints why not. */
export async function addHeadlessGl(folder, electronVersion) {
  const { compileGl, terminal, printMessage } = await glTools();
  try {
    printMessage(`Compiling headless-gl for Electron ${electronVersion}.`);
    await compileGl(folder, electronVersion, terminal);
    return true;
  } catch (error) {
    printMessage(`headless-gl is left out: ${error.message}.`);
    return false;
  }
}
