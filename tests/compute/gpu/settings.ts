import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeEach, vi } from 'vitest';

/** Gives each test an empty folder of settings. */
export function useOwnSettings() {
  const parent = mkdtempSync(join(tmpdir(), 'heavytail-'));
  beforeEach(() => void vi.stubEnv('HEAVYTAIL_DATA', mkdtempSync(join(parent, 'data-'))));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
}
