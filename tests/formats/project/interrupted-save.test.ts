import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { seededRandom } from '../../../src/core/random';
import { loadProject, saveProject } from '../../../src/formats/project/project-file';
import { scratchFolders } from '../../support/scratch';
import { numberedDocument } from './documents';

const KILLS = 100;
const LONGEST_WAIT_MS = 60;
const NAME = 'work.heavytail';

const newFolder = scratchFolders();
const saver = join(newFolder(), 'keep-saving.cjs');

beforeAll(() => {
  const entry = fileURLToPath(new URL('keep-saving.ts', import.meta.url));
  return build({ entryPoints: [entry], outfile: saver, bundle: true, platform: 'node' });
});

/** Returns the number of the last save that was reported as done. */
async function killWhileSaving(path, first, wait) {
  const child = spawn(process.execPath, [saver, path, String(first)], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  await Promise.race([once(child.stdout, 'data'), closed]);
  await delay(wait);
  expect(child.kill('SIGKILL')).toBe(true);
  await closed;
  return Number(output.trim().split('\n').at(-1));
}

test('a save that is killed at a random moment loses nothing, a hundred times over', { timeout: 600_000 }, async () => {
  const random = seededRandom(5);
  const folder = newFolder();
  const path = join(folder, NAME);
  await saveProject(path, numberedDocument(0));
  let number = 0;
  let killedMidWrite = 0;
  for (let kill = 0; kill < KILLS; kill++) {
    const reported = await killWhileSaving(path, number + 1, LONGEST_WAIT_MS * random());
    const { name, layers } = await loadProject(path);
    number = Number(name);
    expect([reported, reported + 1]).toContain(number);
    expect(layers[0].positions.every((value) => value === number)).toBe(true);
    for (const draft of readdirSync(folder).filter((file) => file !== NAME)) {
      killedMidWrite++;
      rmSync(join(folder, draft));
    }
  }
  expect(killedMidWrite).toBeGreaterThan(0);
  expect(number).toBeGreaterThan(0);
});

test.skipIf(process.platform === 'win32')('a save that runs out of room leaves the old file and says why', async () => {
  const folder = newFolder();
  const path = join(folder, NAME);
  await saveProject(path, numberedDocument(0, 10));
  const limited = ['-c', 'ulimit -f 100; exec "$@"', 'sh', process.execPath, saver, path, '1'];
  expect(spawnSync('sh', limited, { encoding: 'utf8' }).stderr).toMatch('larger than this disk allows');
  expect(await loadProject(path)).toEqual(numberedDocument(0, 10));
  expect(readdirSync(folder)).toEqual([NAME]);
});
