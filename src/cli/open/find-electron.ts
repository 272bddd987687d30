import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['darwin', 'win32'].includes(process.platform) || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Electron's program, if it is already on this machine. Loading its package instead would start a download. */
export function findElectron(appFolder: string): string | undefined {
  const packageFolder = findPackage(appFolder);
  const pathFile = packageFolder && join(packageFolder, 'path.txt');
  const name = pathFile && existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || (packageFolder && join(packageFolder, 'dist'));
  return dist && existsSync(join(dist, name)) ? join(dist, name) : undefined;
}

function findPackage(folder: string): string | undefined {
  const candidate = join(folder, 'node_modules', 'electron');
  if (existsSync(candidate)) return candidate;
  return dirname(folder) === folder ? undefined : findPackage(dirname(folder));
}
