import * as zlib from 'node:zlib';
import { fromBufferPromise, type Entry, type ZipFile } from 'yauzl';
import { InputError, messageOf } from '../../core/errors';
import { checkLimit } from '../../core/graph/limits';
import { CHUNK_BYTES, type ByteStream } from './byte-stream';
import type { ArchiveEntry } from './contents';

const STORED = 0;
const DEFLATED = 8;

function damaged(error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(`the zip archive is damaged or cut short (${messageOf(error).split('. ')[0]}).`);
}

/** Inflates here, since yauzl does so in small pieces and leaves the checksum unread. */
async function* entryBytes(archive: Buffer, zip: ZipFile, entry: Entry): ByteStream {
  if (entry.isEncrypted()) throw new InputError('the file is protected by a password. Unpack it first.');
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    throw new InputError('the file is packed by a method other than deflate. Unpack it first.');
  }
  try {
    const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
    const packed = archive.subarray(fileDataStart, fileDataStart + entry.compressedSize);
    const isStored = entry.compressionMethod === STORED;
    const chunks = isStored ? slicesOf(packed) : zlib.createInflateRaw({ chunkSize: CHUNK_BYTES }).end(packed);
    let size = 0;
    let checksum = 0;
    for await (const chunk of chunks) {
      if ((size += chunk.length) > entry.uncompressedSize) throw new Error('an entry is larger than it claims');
      // Node 18 has no crc32.
      checksum = zlib.crc32?.(chunk, checksum) ?? entry.crc32;
      yield chunk;
    }
    if (size < entry.uncompressedSize || checksum !== entry.crc32) throw new Error('a checksum is wrong');
  } catch (error) {
    throw damaged(error);
  }
}

function* slicesOf(bytes: Buffer): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
}

/** The files of an archive, to be read in any order and again. `onProgress` hears the share of all their bytes that is taken. */
export async function zipEntries(archive: Buffer, onProgress: (fraction: number) => void): Promise<ArchiveEntry[]> {
  const entries: Entry[] = [];
  let zip: ZipFile;
  try {
    zip = await fromBufferPromise(archive);
    for await (const entry of zip.eachEntry()) if (!entry.fileName.endsWith('/')) entries.push(entry);
  } catch (error) {
    throw damaged(error);
  }
  const total = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  checkLimit('unpackedBytes', total);
  let taken = 0;
  async function* withProgress(entry: Entry): ByteStream {
    for await (const chunk of entryBytes(archive, zip, entry)) {
      onProgress(Math.min(1, (taken += chunk.length) / total));
      yield chunk;
    }
  }
  return entries.map((entry) => ({
    path: entry.fileName,
    get bytes() {
      return withProgress(entry);
    },
  }));
}
