import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** Where recent files, the window's place and autosaves are kept, by the desktop app and the server alike. */
export function dataFolder(): string {
  const { HEAVYTAIL_DATA, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (HEAVYTAIL_DATA) return resolve(HEAVYTAIL_DATA);
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Heavytail');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Heavytail');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Heavytail');
}
