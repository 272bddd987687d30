import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Cancelled } from '../../../src/core/errors';
import { checkWritable, writeAtomically } from '../../../src/formats/output/atomic-write';
import { scratchFolders } from '../../support/scratch';

const newFolder = scratchFolders();
const posix = test.skipIf(process.platform === 'win32');
let folder, path;

beforeEach(() => {
  folder = newFolder();
  path = join(folder, 'out.txt');
  fs.writeFileSync(path, 'old');
});
afterEach(() => vi.restoreAllMocks());

function expectUntouched() {
  expect(fs.readFileSync(path, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['out.txt']);
}

async function fileHandles() {
  const handle = await open(path);
  await handle.close();
  return Object.getPrototypeOf(handle);
}

test('text and bytes are written in order, and the old file stays until the end', async () => {
  function* pieces() {
    yield* ['é'.repeat(200_000), 'a', Uint8Array.of(98)];
    expect(fs.readFileSync(path, 'utf8')).toBe('old');
    yield 'c';
  }
  await writeAtomically(path, pieces());
  expect(fs.readFileSync(path, 'utf8')).toBe(`${'é'.repeat(200_000)}abc`);
  expect(fs.readdirSync(folder)).toEqual(['out.txt']);
});

test('stopping leaves the old file and no draft', async () => {
  function* pieces() {
    yield Uint8Array.of(1);
    throw new Cancelled();
  }
  await expect(writeAtomically(path, pieces())).rejects.toThrow(Cancelled);
  expectUntouched();
});

test.each(['write', 'sync'])('a disk that is found full at %s leaves the old file and says so', async (call) => {
  vi.spyOn(await fileHandles(), call).mockRejectedValue(Object.assign(new Error('no space'), { code: 'ENOSPC' }));
  await expect(writeAtomically(path, ['new'])).rejects.toThrow(`Could not write ${path}: the disk is full.`);
  expectUntouched();
});

test('a write that takes only some of its bytes is carried on', async () => {
  const handles = await fileHandles();
  const { write } = handles;
  vi.spyOn(handles, 'write').mockImplementation(function (bytes, offset) {
    return write.call(this, bytes, offset, 1);
  });
  await writeAtomically(path, ['whole']);
  expect(fs.readFileSync(path, 'utf8')).toBe('whole');
});

test.each([checkWritable, (target) => writeAtomically(target, [])])('a bad path is explained (%#)', async (attempt) => {
  await expect(attempt(join(folder, 'absent', 'a'))).rejects.toThrow('its folder does not exist');
  await expect(attempt(folder)).rejects.toThrow('it is a folder');
  expectUntouched();
});

posix('the mode is kept, and links are followed even to a file that is not there yet', async () => {
  fs.chmodSync(path, 0o660);
  for (const target of ['out.txt', 'new.txt']) {
    const link = join(folder, `to-${target}`);
    fs.symlinkSync(target, link);
    await writeAtomically(link, ['new']);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readFileSync(join(folder, target), 'utf8')).toBe('new');
  }
  expect(fs.statSync(path).mode & 0o777).toBe(0o660);
});

posix('a pipe is written to, not replaced', async () => {
  const pipe = join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const [received] = await Promise.all([readFile(pipe, 'utf8'), writeAtomically(pipe, ['through'])]);
  expect([received, fs.statSync(pipe).isFIFO()]).toEqual(['through', true]);
});

test('the old draft of a dead process is removed, and that of a live one is not', async () => {
  const [dead, live] = [spawnSync(process.execPath, ['-v']).pid, process.pid].map(
    (pid) => `.heavytail-${pid}-0123456789ab.part`,
  );
  for (const draft of [dead, live]) {
    fs.writeFileSync(join(folder, draft), '');
    fs.utimesSync(join(folder, draft), 0, 0);
  }
  await writeAtomically(path, ['new']);
  expect(fs.readdirSync(folder).sort()).toEqual([live, 'out.txt']);
});
