import { messageOf } from '../../../core/errors';
import type { Monitor } from '../../../core/monitor';
import { IN_ELECTRON } from '../runtime/electron';
import { GlNotCompiled, loadGl } from '../runtime/load-gl';
import type { Driver, DriverName } from './driver';

/** Each driver's package is optional, and it and gpu.js are loaded only when asked for. */
const DRIVERS = {
  webgpu: {
    package: 'webgpu',
    open: async () => (IN_ELECTRON ? await import('./through-window') : await import('./dawn')).open(),
  },
  'headless-gl': {
    package: 'gl',
    async open() {
      const gl = loadGl();
      return (await import('./headless-gl')).open(gl);
    },
  },
};

/** What Node says of a native package that it cannot load, and what that means. */
const LOAD_FAILURES: [RegExp, string][] = [
  [/cannot find (module|package)/i, 'is not installed'],
  [/NODE_MODULE_VERSION|undefined symbol/, 'was built for another version of Node or Electron'],
  [/self-register/, 'was loaded by another thread, and can be loaded only once'],
];

/** Throws an error whose message says why not, as a clause. One driver of a kind is open at a time. */
export async function openDriver(name: DriverName): Promise<Driver> {
  try {
    return await DRIVERS[name].open();
  } catch (cause) {
    if (cause instanceof GlNotCompiled) throw cause;
    const meaning = LOAD_FAILURES.find(([pattern]) => pattern.test(messageOf(cause)))?.[1];
    const reason = meaning ? `the package ${DRIVERS[name].package} ${meaning}` : messageOf(cause).split('\n')[0];
    throw new Error(reason, { cause });
  }
}

/** Mends a `GlNotCompiled`. Throws as `openDriver` does, and at once where the wait would be for nothing. */
export async function compileDriver(monitor: Monitor): Promise<void> {
  if (process.platform === 'linux' && !process.env.DISPLAY)
    throw new Error('it needs an X display, such as xvfb-run gives');
  await (await import('../runtime/compile-gl')).compileGlIntoCache(monitor);
}

/** Where opening a driver opens a window: what tells this machine's graphics from others, learnt without one. */
export async function deviceBeforeOpening(name: DriverName): Promise<string | undefined> {
  if (name !== 'webgpu' || !IN_ELECTRON) return undefined;
  return (await import('./through-window')).describeGraphics();
}
