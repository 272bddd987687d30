import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError, messageOf } from '../../core/errors';
import { checkLimit } from '../../core/graph/limits';

export type ByteStream = AsyncIterable<Buffer>;

export const CHUNK_BYTES = 1 << 18;

/** The path that stands for it. */
export const STANDARD_INPUT = '-';

/** For messages. */
export function nameOfFile(path: string): string {
  return path === STANDARD_INPUT ? 'standard input' : basename(path);
}

/** A pipe cannot be. */
export async function canBeReadAgain(path: string): Promise<boolean> {
  return path !== STANDARD_INPUT && !!(await stat(path).catch(() => undefined))?.isFile();
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EISDIR: 'this is a folder, not a file.',
  EACCES: 'you do not have permission to read this file.',
};

function fileFault(error: NodeJS.ErrnoException): never {
  throw new InputError(FILE_FAULTS[error.code ?? ''] ?? `the file could not be read (${messageOf(error)}).`);
}

/** Through the stream, since a read of the descriptor fails where another program has made the pipe non-blocking. */
async function* standardInput(onProgress: (fraction: number) => void): ByteStream {
  try {
    for await (const chunk of process.stdin) {
      onProgress(0);
      yield chunk;
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) fileFault(error as NodeJS.ErrnoException);
    throw error;
  }
}

/** Reads once from start to end, so a pipe will do. `onProgress` hears the share that has been taken. */
export async function* fileBytes(path: string, onProgress: (fraction: number) => void): ByteStream {
  if (path === STANDARD_INPUT) return yield* standardInput(onProgress);
  const file = await open(path).catch(fileFault);
  try {
    const { size } = await file.stat();
    for (let taken = 0; ;) {
      onProgress(size > 0 ? Math.min(1, taken / size) : 0);
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const { bytesRead } = await file.read(chunk, 0, CHUNK_BYTES, null).catch(fileFault);
      if (bytesRead === 0) return;
      taken += bytesRead;
      yield chunk.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** Looks at the start of a stream: `head` is at least `length` bytes unless there are fewer, and `bytes` is all of it. */
export async function peek(stream: ByteStream, length: number): Promise<{ head: Buffer; bytes: ByteStream }> {
  const iterator = stream[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  for (let size = 0; size < length;) {
    const next = await iterator.next();
    if (next.done) break;
    taken.push(next.value);
    size += next.value.length;
  }
  const head = taken.length === 1 ? taken[0] : Buffer.concat(taken);
  async function* bytes(): ByteStream {
    try {
      if (head.length > 0) yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  return { head, bytes: bytes() };
}

/** For the formats whose index is at their end. */
export async function wholeOf(stream: ByteStream): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkLimit('packedBytes', (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
