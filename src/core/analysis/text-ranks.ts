// Orders texts as people expect: without regard to case or accents, and with "n2" before "n10". Each text becomes a key
// of bytes, and the keys are sorted a few bytes at a time. Intl.Collator takes many seconds for a million texts.
import { ascendingOrder, indicesBelow } from '../ascending-order';
import { GrowingArray } from '../graph/growing-array';
import { textCount, type TextList } from '../graph/text-list';
import { FoldedText, isDigit } from './folded-text';

/** As many as a double holds exactly. */
const BYTES_AT_ONCE = 6;
const ZERO = 0x30;

/** The place of each text in the order. Texts that differ only in case, accents or leading zeros keep their own order. */
export function textRanks(texts: TextList): Uint32Array {
  const keys = sortKeysOf(texts);
  const order = indicesBelow(textCount(texts));
  const pending = [{ start: 0, end: order.length, depth: 0 }];
  for (let run = pending.pop(); run; run = pending.pop()) {
    const { start, end, depth } = run;
    const pieces = sortRun(keys, order.subarray(start, end), depth);
    for (let first = 0, last = 1; first < pieces.length; first = last++) {
      while (last < pieces.length && pieces[last] === pieces[first]) last++;
      const isTied = last - first > 1 && pieces[first] > 0;
      if (isTied) pending.push({ start: start + first, end: start + last, depth: depth + BYTES_AT_ONCE });
    }
  }
  const ranks = new Uint32Array(order.length);
  order.forEach((text, rank) => (ranks[text] = rank));
  return ranks;
}

/** Sorts the run by the bytes of its keys from `depth` on, and returns those in the new order. 0 is a key's end. */
function sortRun({ bytes, offsets }: TextList, run: Uint32Array, depth: number): Float64Array {
  const pieces = new Float64Array(run.length);
  for (let index = 0; index < run.length; index++) {
    const start = offsets[run[index]] + depth;
    const end = offsets[run[index] + 1];
    for (let at = start; at < start + BYTES_AT_ONCE; at++)
      pieces[index] = 256 * pieces[index] + (at < end ? bytes[at] : 0);
  }
  const order = ascendingOrder(pieces);
  run.set(order.map((index) => run[index]));
  return pieces.map((_, index) => pieces[order[index]]);
}

function sortKeysOf(texts: TextList): TextList {
  const text = new FoldedText();
  const bytes = new GrowingArray(Uint8Array);
  const offsets = new Uint32Array(texts.offsets.length);
  for (let index = 0; index < textCount(texts); index++) {
    text.read(texts.bytes, texts.offsets[index], texts.offsets[index + 1]);
    bytes.makeRoom(bytes.length + 3 * text.length);
    offsets[index + 1] = bytes.length = writeKey(text, bytes.values, bytes.length);
  }
  return { bytes: bytes.values, offsets };
}

/** A run of digits becomes "0", its length and its digits, so that shorter numbers come first. */
function writeKey({ bytes, length }: FoldedText, key: Uint8Array, end: number): number {
  for (let at = 0; at < length;) {
    if (!isDigit(bytes[at])) {
      key[end++] = bytes[at++];
      continue;
    }
    while (bytes[at] === ZERO && at + 1 < length && isDigit(bytes[at + 1])) at++;
    const start = end;
    for (end += 2; at < length && isDigit(bytes[at]); at++) key[end++] = bytes[at];
    key[start] = ZERO;
    key[start + 1] = Math.min(255, end - start);
  }
  return end;
}
