// The LZ4 frame, in which pandas and R pack Feather files by default. hyparquet's decoder takes single blocks only,
// and the blocks of a frame refer back into one another.

const MAGIC = 0x184d2204;
const FLAGS = { dictionary: 1, contentSize: 8, blockChecksum: 16 };
const STORED = 2 ** 31;
const SHORTEST_MATCH = 4;

/** Unpacks a block into `output` from `to` on, and returns where it ends. */
function unpackBlock(block: Uint8Array, output: Uint8Array, to: number): number {
  let at = 0;
  const lengthFrom = (start: number): number => {
    let length = start;
    for (let byte = start === 15 ? 255 : 0; byte === 255; length += byte) byte = block[at++] ?? 0;
    return length;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = lengthFrom(token >> 4);
    output.set(block.subarray(at, (at += literals)), to);
    to += literals;
    if (at >= block.length) break;
    const distance = block[at++] | (block[at++] << 8);
    const end = to + lengthFrom(token & 15) + SHORTEST_MATCH;
    if (distance === 0 || distance > to || end > output.length) throw new Error('an LZ4 match is out of range');
    for (; to < end; to++) output[to] = output[to - distance];
  }
  return to;
}

export function unpackLz4Frame(frame: Uint8Array, length: number): Uint8Array {
  const view = new DataView(frame.buffer, frame.byteOffset, frame.length);
  const flags = frame[4];
  if (view.getUint32(0, true) !== MAGIC || flags & FLAGS.dictionary) throw new Error('an LZ4 frame has a wrong header');
  const output = new Uint8Array(length);
  let to = 0;
  for (let at = flags & FLAGS.contentSize ? 15 : 7, size; (size = view.getUint32(at, true)) > 0;) {
    const block = frame.subarray(at + 4, at + 4 + (size % STORED));
    if (size >= STORED) output.set(block, to);
    to = size >= STORED ? to + block.length : unpackBlock(block, output, to);
    at += 4 + block.length + (flags & FLAGS.blockChecksum ? 4 : 0);
  }
  if (to !== length) throw new Error('an LZ4 frame has a wrong length');
  return output;
}
