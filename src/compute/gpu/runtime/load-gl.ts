// The package gl is native code for one version of Node or Electron, and takes minutes to compile. So it is not compiled
// at install, but when it is first wanted, into a cache with a folder for each runtime.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf } from '../../../core/errors';
import { IN_ELECTRON } from './electron';

export const GL_VERSION = '8.1.6';

type NativeContext = new (
  width: number,
  height: number,
  ...attributes: boolean[]
) => { getParameter(name: number): string; destroy(): void };

export interface GlPackage {
  createContext(width: number, height: number): WebGLRenderingContext | null;
  NativeContext: NativeContext;
}

export class GlNotCompiled extends Error {
  constructor() {
    super(`it has not been compiled for this ${IN_ELECTRON ? 'app' : 'version of Node'} yet`);
  }
}

export function cacheFolder(): string {
  const { HEAVYTAIL_CACHE, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  if (HEAVYTAIL_CACHE) return resolve(HEAVYTAIL_CACHE);
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'Heavytail');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'Heavytail');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'Heavytail');
}

/** Holds `node_modules`, with gl as compiled for the runtime that asks. */
export function compiledGlFolder(): string {
  const runtime = [IN_ELECTRON ? 'electron' : 'node', process.versions.modules, process.platform, process.arch];
  return join(cacheFolder(), `gl-${GL_VERSION}-${runtime.join('-')}`);
}

function loadBeside(file: string): GlPackage {
  const load = createRequire(file);
  return {
    createContext: load('gl'),
    NativeContext: load('gl/src/javascript/native-gl.js').NativeWebGLRenderingContext,
  };
}

/** Kept, since a second try at a binary for another runtime gives a misleading error. */
let installedFailure: unknown;

/** A gl that is installed beside the program and fits, as in the desktop packages, or else the cache's. */
export function loadGl(): GlPackage {
  try {
    if (!installedFailure) return loadBeside(__filename);
  } catch (error) {
    installedFailure = error;
  }
  const compiled = compiledGlFolder();
  if (existsSync(join(compiled, 'node_modules', 'gl', 'index.js'))) return loadBeside(join(compiled, 'index.js'));
  throw /self-register/.test(messageOf(installedFailure)) ? installedFailure : new GlNotCompiled();
}
