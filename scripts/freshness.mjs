// Tells whether node_modules and out/ match the sources. Like all that runs before the install, it needs only Node.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const BUILD_INPUTS = [
  'src',
  'scripts',
  'resources',
  'electron.vite.config.ts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
];
const STAMP = join(ROOT, 'out', '.built');

function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : undefined;
}

/** npm writes its own record last, so an install that was cut short has none. Optional packages may be absent. */
export function isInstalled() {
  const installed = readJson('node_modules/.package-lock.json')?.packages;
  const locked = readJson('package-lock.json').packages;
  const names = Object.keys({ ...locked[''].dependencies, ...locked[''].devDependencies });
  return names
    .map((name) => `node_modules/${name}`)
    .every((path) => installed?.[path]?.version === locked[path].version);
}

function filesIn(path) {
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

function fingerprint() {
  const hash = createHash('sha256');
  const files = BUILD_INPUTS.flatMap((input) => filesIn(join(ROOT, input)));
  for (const file of files.sort()) hash.update(file.slice(ROOT.length)).update(readFileSync(file));
  return hash.digest('hex');
}

export function isBuilt() {
  return existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint();
}

export function markBuilt() {
  writeFileSync(STAMP, fingerprint());
}

export function markUnbuilt() {
  rmSync(STAMP, { force: true });
}
