import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { bin } from '../../package.json';

export const COMMAND = fileURLToPath(new URL(`../../${bin.heavytail}`, import.meta.url));

/** Runs the built command in a folder of its own, which goes when the suite ends. */
export function commandFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'heavytail-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const argumentsOf = (line) => [COMMAND, ...(Array.isArray(line) ? line : line.split(' '))];
  const attempt = (line) => spawnSync(process.execPath, argumentsOf(line), { cwd: folder, encoding: 'utf8' });
  const run = (line) => {
    const { status, stdout, stderr } = attempt(line);
    if (status !== 0) throw new Error(`heavytail ${line} failed: ${stderr}`);
    return stdout;
  };
  const read = (name, encoding = 'utf8') => readFileSync(join(folder, name), encoding);
  return {
    folder,
    attempt,
    run,
    read,
    json: (line) => JSON.parse(run(`${line} --json`)),
    start: (line) => spawn(process.execPath, argumentsOf(line), { cwd: folder }),
    write: (name, text) => writeFileSync(join(folder, name), text),
    list: () => readdirSync(folder).sort(),
    /** The rows of a table with no quoted cells, by the names in its header. */
    rows(name) {
      const [header, ...rows] = read(name)
        .trim()
        .split(/\r?\n/)
        .map((line) => line.split(','));
      return rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]])));
    },
  };
}
