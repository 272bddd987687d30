import { getEnvironmentData } from 'node:worker_threads';

/** Electron 25 gives its worker threads no `process.versions.electron`, so the app hands it on under this name. */
export const ELECTRON_VERSION = 'heavytail-electron-version';

/** Of the Electron that this thread runs in, if any. */
export function electronVersion(): string | undefined {
  return process.versions.electron ?? (getEnvironmentData(ELECTRON_VERSION) as string | undefined);
}

export const IN_ELECTRON = Boolean(process.versions.electron) || process.versions.v8.includes('electron');
