// Faults that Windows gives, on any system.
import * as files from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { checkWritable, writeAtomically } from '../../../src/formats/output/atomic-write';
import { scratchFolders } from '../../support/scratch';

vi.mock('node:fs/promises', { spy: true });
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));
afterEach(() => void vi.resetAllMocks());

const newFolder = scratchFolders();
const fault = (code) => Object.assign(new Error(code), { code });

test.each(['EISDIR', 'UNKNOWN'])('a drive on which realpath fails with %s is written to', async (code) => {
  const folder = newFolder();
  vi.mocked(files.realpath).mockRejectedValue(fault(code));
  await checkWritable(join(folder, 'a.txt'));
  await writeAtomically(join(folder, 'a.txt'), ['new']);
  expect(await files.readFile(join(folder, 'a.txt'), 'utf8')).toBe('new');
  await expect(checkWritable(join(folder, 'absent', 'a.txt'))).rejects.toThrow('its folder does not exist');
});

test('a brief lock is waited out, and a lasting one leaves the old file and no draft', async () => {
  const folder = newFolder();
  const path = join(folder, 'a.txt');
  for (const code of ['EPERM', 'EBUSY', 'EACCES']) vi.mocked(files.rename).mockRejectedValueOnce(fault(code));
  await writeAtomically(path, ['first']);
  vi.mocked(files.rename).mockRejectedValue(fault('EBUSY'));
  await expect(writeAtomically(path, ['second'])).rejects.toThrow('another program has the file open');
  expect([await files.readFile(path, 'utf8'), await files.readdir(folder)]).toEqual(['first', ['a.txt']]);
});
