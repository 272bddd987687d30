import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../core/errors';
import { CHUNK_BYTES, type ByteStream } from './byte-stream';

export async function* gunzip(packed: ByteStream): ByteStream {
  const source = Readable.from(packed, { objectMode: false });
  // Errors reach the loop below through the last stream.
  const unpacked = pipeline(source, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  try {
    yield* unpacked;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'Z_BUF_ERROR') throw new InputError('the gzip data ends early, so the file is cut short.');
    throw code?.startsWith('Z_') ? new InputError(`the gzip data is damaged (${message}).`) : error;
  }
}
