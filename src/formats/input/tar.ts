import { InputError } from '../../core/errors';
import type { ByteStream } from './byte-stream';
import type { ArchiveEntry } from './contents';

const BLOCK = 512;

export function isTar(head: Buffer): boolean {
  return /^ustar(\0| {2}\0)/.test(head.toString('latin1', 257, 265));
}

function field(header: Buffer, start: number, length: number): string {
  return header.toString('utf8', start, start + length).split('\0')[0];
}

/** The plain files of a tar archive, as SuiteSparse publishes them. Each must be read before the next is asked for. */
export async function* tarEntries(stream: ByteStream): AsyncGenerator<ArchiveEntry> {
  const iterator = stream[Symbol.asyncIterator]();
  let held: Buffer = Buffer.alloc(0);
  let position = 0;

  async function* upTo(end: number): ByteStream {
    while (position < end) {
      if (held.length === 0) {
        const next = await iterator.next();
        if (next.done) throw new InputError('the tar archive ends early, so the file is cut short.');
        held = next.value;
      }
      const piece = held.subarray(0, end - position);
      held = held.subarray(piece.length);
      position += piece.length;
      yield piece;
    }
  }

  for (let next = 0; ;) {
    for await (const skipped of upTo(next)) void skipped;
    const pieces: Buffer[] = [];
    for await (const piece of upTo(next + BLOCK)) pieces.push(piece);
    const header = Buffer.concat(pieces);
    if (header[0] === 0) return;
    const size = Number.parseInt(field(header, 124, 12), 8);
    if (!isTar(header) || !(size >= 0)) throw new InputError('the tar archive is damaged.');
    next = position + Math.ceil(size / BLOCK) * BLOCK;
    const isPlainFile = ['', '0'].includes(field(header, 156, 1));
    if (isPlainFile) yield { path: field(header, 0, 100), bytes: upTo(position + size) };
  }
}
