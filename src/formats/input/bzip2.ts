import bzip2 from 'unbzip2-stream/lib/bzip2';
import { InputError } from '../../core/errors';
import { CHUNK_BYTES, type ByteStream } from './byte-stream';

// The library's own stream unpacks all that it is given at once, which for a few bytes can be gigabytes. This drives
// its decoder a block at a time.

const BLOCK_BYTES_PER_LEVEL = 100_000;
/** More than the largest block takes when packed. */
const READ_AHEAD = 2 ** 20;

class BitReader {
  private bytes: Buffer = Buffer.alloc(0);
  private at = 0;
  private held = 0;
  private heldBits = 0;

  get unreadBytes(): number {
    return this.bytes.length - this.at;
  }

  append(chunk: Buffer): void {
    this.bytes = Buffer.concat([this.bytes.subarray(this.at), chunk]);
    this.at = 0;
  }

  /** The next bits as a number. Null moves on to the next byte. */
  readonly read = (count: number | null): number => {
    if (count === null) return (this.heldBits = 0);
    if (count > 24) return (this.read(count - 16) << 16) | this.read(16);
    for (; this.heldBits < count; this.heldBits += 8) {
      if (this.at === this.bytes.length) throw new InputError('the bzip2 data ends early, so the file is cut short.');
      this.held = (this.held << 8) | this.bytes[this.at++];
    }
    return (this.held >>> (this.heldBits -= count)) & ((1 << count) - 1);
  };
}

class BlockDecoder {
  readonly bits = new BitReader();
  /** Null between streams, of which pbzip2 writes many. */
  checksum: number | null = null;
  private work = new Int32Array(0);

  /** Throws before it gives any byte of a damaged block. */
  next(): Buffer[] {
    const chunks: Buffer[] = [];
    let chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    let length = 0;
    const write = (byte: number): void => {
      chunk[length++] = byte;
      if (length < CHUNK_BYTES) return;
      chunks.push(chunk);
      [chunk, length] = [Buffer.allocUnsafe(CHUNK_BYTES), 0];
    };
    try {
      if (this.checksum === null) this.work = new Int32Array(BLOCK_BYTES_PER_LEVEL * bzip2.header(this.bits.read));
      this.checksum = bzip2.decompress(this.bits.read, write, this.work, this.work.length, this.checksum ?? 0);
    } catch (error) {
      throw error instanceof InputError ? error : new InputError('the bzip2 data is damaged.');
    }
    return length > 0 ? [...chunks, chunk.subarray(0, length)] : chunks;
  }
}

export async function* bunzip2(packed: ByteStream): ByteStream {
  const decoder = new BlockDecoder();
  for await (const chunk of packed) {
    decoder.bits.append(chunk);
    while (decoder.bits.unreadBytes >= READ_AHEAD) yield* decoder.next();
  }
  while (decoder.bits.unreadBytes > 0 || decoder.checksum !== null) yield* decoder.next();
}
