import { pipeline, Readable } from 'node:stream';
import { createDeflate } from 'node:zlib';
import CRC32 from 'crc-32';

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
/** Higher levels take several times as long over a noisy density, for a few per cent. */
export const COMPRESSION = { level: 3, chunkSize: 1 << 18 };

/** Encodes bands of RGBA rows as they come. Libraries want the whole image at once, a gigabyte at the largest size. */
export async function* encodePng(
  width: number,
  height: number,
  bands: Iterable<Uint8ClampedArray>,
): AsyncGenerator<Uint8Array> {
  const header = Buffer.alloc(13);
  header.writeUInt32BE(width, 0);
  header.writeUInt32BE(height, 4);
  header.set(EIGHT_BIT_RGBA, 8);
  yield SIGNATURE;
  yield chunk('IHDR', header);
  const rows = Readable.from(scanlinesOf(bands, width), { highWaterMark: 1 });
  // A failure destroys the last stream with its error, which the loop then throws.
  for await (const data of pipeline(rows, createDeflate(COMPRESSION), () => {})) yield chunk('IDAT', data);
  yield chunk('IEND', Buffer.alloc(0));
}

/** Each row behind a zero, which says that it is not filtered: flat colour and noise both pack best that way. */
export function* scanlinesOf(bands: Iterable<Uint8ClampedArray>, width: number): Generator<Buffer> {
  const stride = 4 * width;
  for (const band of bands) {
    const rows = band.length / stride;
    const lines = Buffer.alloc(rows * (stride + 1));
    for (let row = 0; row < rows; row++)
      lines.set(band.subarray(row * stride, (row + 1) * stride), row * (stride + 1) + 1);
    yield lines;
  }
}

function chunk(type: string, data: Buffer): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length, 0);
  bytes.write(type, 4, 'latin1');
  data.copy(bytes, 8);
  bytes.writeInt32BE(CRC32.buf(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}
