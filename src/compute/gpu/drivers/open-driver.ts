import { messageOf } from '../../../core/errors';
import type { Driver, DriverName } from './driver';

/** Electron 25 gives its worker threads no `process.versions.electron`. */
const IN_ELECTRON = Boolean(process.versions.electron) || process.versions.v8.includes('electron');

/** Each driver's package is optional, and it and gpu.js are loaded only when asked for. */
const DRIVERS = {
  webgpu: { package: 'webgpu', load: () => (IN_ELECTRON ? import('./through-window') : import('./dawn')) },
  'headless-gl': { package: 'gl', load: () => import('./headless-gl') },
};

/** What Node says of a native package that it cannot load, and what that means. */
const LOAD_FAILURES: [RegExp, string][] = [
  [/cannot find (module|package)/i, 'is not installed'],
  [/bindings file/, 'was not built when it was installed'],
  [/NODE_MODULE_VERSION|undefined symbol/, 'was built for another version of Node or Electron'],
  [/self-register/, 'was loaded by another thread, and can be loaded only once'],
];

/** Throws an error whose message says why not, as a clause. One driver of a kind is open at a time. */
export async function openDriver(name: DriverName): Promise<Driver> {
  try {
    return await (await DRIVERS[name].load()).open();
  } catch (cause) {
    const meaning = LOAD_FAILURES.find(([pattern]) => pattern.test(messageOf(cause)))?.[1];
    const reason = meaning ? `the package ${DRIVERS[name].package} ${meaning}` : messageOf(cause).split('\n')[0];
    throw new Error(reason, { cause });
  }
}
