import type { Pieces } from './writer';

/** In UTF-16 units. Small enough that the joined rows die young, large enough that system calls are few. */
const BLOCK_LENGTH = 1 << 17;

/** Gathers small texts into blocks. Rows from a plain generator are not awaited, which would cost more than they do. */
export async function* blocksOf(pieces: Pieces): AsyncGenerator<Uint8Array> {
  if (Symbol.asyncIterator in pieces) {
    for await (const piece of pieces) yield typeof piece === 'string' ? Buffer.from(piece) : piece;
    return;
  }
  let text = '';
  for (const piece of pieces) {
    const isText = typeof piece === 'string';
    if (isText) text += piece;
    if (isText && text.length < BLOCK_LENGTH) continue;
    if (text) yield Buffer.from(text);
    text = '';
    if (!isText) yield piece;
  }
  if (text) yield Buffer.from(text);
}
