import { randomBytes } from 'node:crypto';
import { constants, type Stats } from 'node:fs';
import { access, open, readdir, readlink, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../core/errors';
import { blocksOf } from './blocks';
import type { Pieces } from './writer';

const DRAFT_NAME = /^\.heavytail-(\d+)-[0-9a-f]{12}\.part$/;
/** Another machine may be writing to the same folder, so a draft that changed this recently is left alone. */
const ABANDONED_AFTER_MS = 60_000;
/** On Windows a virus scanner or an indexer opens each new file for a moment, and a rename then fails in these ways. */
const LOCKED = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_DELAYS_MS = [20, 50, 100, 200, 400, 800, 1600, 2000];

const REASONS: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file is larger than this disk allows',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
  EPERM: 'you may not write there, or another program has the file open',
  EBUSY: 'another program has the file open',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'it is a link that leads back to itself',
  EIO: 'the disk reported a fault',
};

/**
 * Writes a draft beside the file, flushes it to disk and renames it, so that the path always holds either the old file
 * or the whole new one. write-file-atomic does the same, but needs the whole file in memory. `lastCheck` may throw to keep the old.
 */
export async function writeAtomically(path: string, pieces: Pieces, lastCheck?: () => Promise<void>): Promise<void> {
  await explainingFaults(path, async () => {
    const old = await existing(path);
    if (old && !old.isFile()) await writeStraight(path, pieces);
    else await replace(await followLinks(path), old, pieces, lastCheck);
  });
}

/** Fails as a write to the path would, so that a long job can find out before it starts. */
export async function checkWritable(path: string): Promise<void> {
  await explainingFaults(path, async () => {
    const old = await existing(path);
    if (!old || old.isFile()) await access(dirname(await followLinks(path)), constants.W_OK);
  });
}

async function explainingFaults(path: string, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    const reason = REASONS[codeOf(error)];
    if (!reason) throw error;
    throw new InputError(`Could not write ${path}: ${reason}. Nothing was changed.`, { cause: error });
  }
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** What is at the path now. A rename would replace a read-only file, so that is refused here. */
async function existing(path: string): Promise<Stats | undefined> {
  try {
    const found = await stat(path);
    if (found.isDirectory()) throw Object.assign(new Error(path), { code: 'EISDIR' });
    await access(path, constants.W_OK);
    return found;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Unlike `realpath`, this follows a link to a file that is not there yet. */
async function followLinks(path: string): Promise<string> {
  // On Windows it fails on RAM disks and virtual drives. A folder that is really missing shows when it is written to.
  const folder = await realpath(dirname(path)).catch(() => resolve(dirname(path)));
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? join(folder, basename(path)) : followLinks(resolve(folder, target));
}

/** A pipe or a device cannot be replaced, only written to. */
async function writeStraight(path: string, pieces: Pieces): Promise<void> {
  const file = await open(path, 'w');
  await pour(pieces, file).finally(() => file.close());
}

async function replace(
  path: string,
  old: Stats | undefined,
  pieces: Pieces,
  lastCheck?: () => Promise<void>,
): Promise<void> {
  const folder = dirname(path);
  await removeAbandonedDrafts(folder);
  const draft = join(folder, `.heavytail-${process.pid}-${randomBytes(6).toString('hex')}.part`);
  const file = await open(draft, 'wx', old?.mode);
  try {
    await fill(file, old, pieces).finally(() => file.close());
    await lastCheck?.();
    await whenUnlocked(() => rename(draft, path));
  } catch (error) {
    // A draft that cannot be removed must not hide why the write failed. A later write removes it.
    await rm(draft, { force: true, maxRetries: 3 }).catch(() => {});
    throw error;
  }
  await flushFolder(folder);
}

async function whenUnlocked(work: () => Promise<void>): Promise<void> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await work();
    } catch (error) {
      if (!LOCKED.includes(codeOf(error))) throw error;
      await sleep(delay);
    }
  }
  return work();
}

async function fill(file: FileHandle, old: Stats | undefined, pieces: Pieces): Promise<void> {
  // Not every user and file system can set these, and the content matters more.
  if (old) await Promise.allSettled([file.chown(old.uid, old.gid), file.chmod(old.mode)]);
  await pour(pieces, file);
  await file.sync();
}

async function pour(pieces: Pieces, file: FileHandle): Promise<void> {
  for await (const block of blocksOf(pieces)) {
    for (let done = 0; done < block.length;) done += (await file.write(block, done)).bytesWritten;
  }
}

/** Makes the rename survive a power cut. Windows and some network disks cannot, and the file is whole regardless. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}

/** A killed process leaves its draft behind, which may be the very thing that fills the disk. */
async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const writer = DRAFT_NAME.exec(name)?.[1];
    if (writer === undefined || isRunning(Number(writer))) continue;
    const draft = join(folder, name);
    const found = await stat(draft).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > ABANDONED_AFTER_MS) await rm(draft).catch(() => {});
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
