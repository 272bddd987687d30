import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as v from 'valibot';

/** A small file of settings. One that is missing or damaged reads as `undefined`. */
export function readJsonFile<T>(path: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  try {
    return v.parse(schema, JSON.parse(readFileSync(path, 'utf8')));
  } catch {
    return undefined;
  }
}

/** Synchronous, so that it can be the last thing done before an exit. */
export function writeJsonFile(path: string, value: unknown): void {
  try {
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    replace(path, JSON.stringify(value));
  } catch {
    // Settings are a convenience: a home folder that cannot be written must not keep anyone from a graph.
  }
}

function replace(path: string, text: string): void {
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, text);
  try {
    renameSync(draft, path);
  } catch {
    // A virus scanner on Windows may hold the draft, and there is no time to wait for it.
    writeFileSync(path, text);
    rmSync(draft, { force: true });
  }
}
