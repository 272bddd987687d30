import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import { portion, unmonitored, type Monitor } from '../../core/monitor';
import { canBeReadAgain, fileBytes, peek, type ByteStream } from '../input/byte-stream';
import { decompressed, DECOMPRESSORS } from '../input/compression';
import { SIGNATURE, startsAsProject } from './container';
import { loadProject } from './project-file';

/** Whether the file is a project that has been compressed. A pipe is left unread. */
export async function isPackedProject(path: string): Promise<boolean> {
  try {
    if (!(await canBeReadAgain(path))) return false;
    let head = Buffer.alloc(0);
    for await (const chunk of unpacked(path, unmonitored)) {
      head = Buffer.concat([head, chunk]);
      if (head.length >= SIGNATURE.length) break;
    }
    return startsAsProject(head);
  } catch {
    return false;
  }
}

/** By way of a temporary file, since the reader believes no length until the size of the file bears it out. */
export async function loadPackedProject(path: string, monitor: Monitor): Promise<GraphDocument> {
  const folder = await mkdtemp(join(tmpdir(), 'heavytail-'));
  const copy = join(folder, basename(path));
  try {
    await pipeline(unpacked(path, portion(monitor, 0, 0.8)), createWriteStream(copy)).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(`${basename(path)}: ${error.message}`) : error;
    });
    return await loadProject(copy, portion(monitor, 0.8, 1));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Empty for a file that is not compressed. */
async function* unpacked(path: string, monitor: Monitor): ByteStream {
  const file = fileBytes(path, (fraction) => monitor.progress('Unpacking', fraction));
  const { head, bytes } = await peek(file, SIGNATURE.length);
  const start = head.toString('hex', 0, SIGNATURE.length);
  const decompressor = DECOMPRESSORS.find(({ signature }) => signature.test(start));
  if (decompressor) yield* decompressed(bytes, decompressor);
  else await file[Symbol.asyncIterator]().return?.();
}
