import { textCount, type TextList } from '../graph/text-list';
import { FoldedText, isDigit, lowerCase } from './folded-text';

/** How well a text matches a query; more is better. */
export const NO_MATCH = 0;
const INSIDE = 1;
const WORD_START = 2;
const PREFIX = 3;
export const WHOLE = 4;

const ZERO = 0x30;
const NINE = 0x39;
const MOST_DIGITS = 17;

/** Finds a query in texts, whatever their case and accents. */
export class TextMatcher {
  private readonly needle: Uint8Array;
  private readonly folded = new FoldedText();

  constructor(query: string) {
    const text = new TextEncoder().encode(query);
    const { bytes, length } = this.folded.read(text, 0, text.length);
    this.needle = bytes.slice(0, length);
  }

  matchList(list: TextList): Uint8Array {
    const { bytes, offsets } = list;
    const matches = new Uint8Array(textCount(list));
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let nextAccented = -1;
    for (let index = 0; index < matches.length; index++) {
      const start = offsets[index];
      const end = offsets[index + 1];
      if (nextAccented < start) nextAccented = firstBeyondAscii(view, start);
      if (nextAccented >= end) matches[index] = this.match(bytes, start, end);
      else matches[index] = this.match(this.folded.read(bytes, start, end).bytes, 0, this.folded.length);
    }
    return matches;
  }

  /** Matches the numerals of `count` whole numbers from `first` on, counting as an odometer does. */
  matchNumerals(first: number, count: number): Uint8Array {
    const matches = new Uint8Array(count);
    if (!this.needle.every(isDigit)) return matches;
    const digits = new TextEncoder().encode(String(first).padStart(MOST_DIGITS, '0'));
    for (let index = 0, start = MOST_DIGITS - String(first).length; index < count; index++) {
      matches[index] = this.match(digits, start, MOST_DIGITS);
      let place = MOST_DIGITS - 1;
      while (digits[place] === NINE) digits[place--] = ZERO;
      digits[place]++;
      if (place < start) start = place;
    }
    return matches;
  }

  private match(bytes: Uint8Array, start: number, end: number): number {
    const { needle } = this;
    const { length } = needle;
    const initial = needle[0] | 0x20;
    let best = NO_MATCH;
    for (let at = start, last = end - length; at <= last; at++) {
      if ((bytes[at] | 0x20) !== initial) continue;
      let same = 0;
      while (same < length && lowerCase(bytes[at + same]) === needle[same]) same++;
      if (same < length || length === 0) continue;
      if (at === start) return at === last ? WHOLE : PREFIX;
      if (!isInWord(lowerCase(bytes[at - 1]))) return WORD_START;
      best = INSIDE;
    }
    return best;
  }
}

function firstBeyondAscii(bytes: DataView, start: number): number {
  const end = bytes.byteLength;
  let at = start;
  while (at + 4 <= end && (bytes.getInt32(at, true) & 0x80808080) === 0) at += 4;
  while (at < end && bytes.getUint8(at) < 0x80) at++;
  return at;
}

function isInWord(byte: number): boolean {
  return isDigit(byte) || (byte >= 0x61 && byte <= 0x7a) || byte >= 0x80;
}
