import { textCount, type TextList } from '../graph/text-list';
import { FoldedText, isDigit } from './folded-text';

/** How well a text matches a query; more is better. */
export const NO_MATCH = 0;
export const INSIDE = 1;
export const WORD_START = 2;
export const PREFIX = 3;
export const WHOLE = 4;

/** Finds a query in texts, whatever their case and accents. */
export class TextMatcher {
  private readonly needle: Int32Array;
  private readonly text = new FoldedText();

  constructor(query: string) {
    const bytes = new TextEncoder().encode(query);
    const { codes, length } = this.text.read(bytes, 0, bytes.length);
    this.needle = codes.slice(0, length);
  }

  matchList(list: TextList): Uint8Array {
    const { bytes, offsets } = list;
    const matches = new Uint8Array(textCount(list));
    for (let index = 0; index < matches.length; index++) {
      if (offsets[index + 1] - offsets[index] < this.needle.length) continue;
      const { codes, length } = this.text.read(bytes, offsets[index], offsets[index + 1]);
      matches[index] = this.match(codes, 0, length);
    }
    return matches;
  }

  /** Matches the numerals of `count` whole numbers from `first` on. */
  matchNumerals(first: number, count: number): Uint8Array {
    const matches = new Uint8Array(count);
    if (!this.needle.every(isDigit)) return matches;
    const digits = new Int32Array(16);
    for (let index = 0; index < count; index++) {
      let start = digits.length;
      for (let rest = first + index; rest > 0 || start === digits.length; rest = Math.floor(rest / 10)) {
        digits[--start] = 0x30 + (rest % 10);
      }
      matches[index] = this.match(digits, start, digits.length);
    }
    return matches;
  }

  private match(codes: Int32Array, start: number, end: number): number {
    const { needle } = this;
    const initial = needle[0];
    let best = NO_MATCH;
    for (let at = start, last = end - needle.length; at <= last; at++) {
      if (codes[at] !== initial) continue;
      let same = 1;
      while (same < needle.length && codes[at + same] === needle[same]) same++;
      if (same < needle.length) continue;
      if (at === start) return at === last ? WHOLE : PREFIX;
      if (!isInWord(codes[at - 1])) return WORD_START;
      best = INSIDE;
    }
    return best;
  }
}

function isInWord(code: number): boolean {
  return isDigit(code) || (code >= 0x61 && code <= 0x7a) || code >= 0xc0;
}
