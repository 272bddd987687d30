import { CARRIAGE_RETURN, LINE_FEED, NINE, TAB, ZERO } from '../../core/graph/characters';
import { BATCH_IDS } from '../../core/graph/id-batch';
import { BLANKS } from './row-splitter';

/** Takes rows that are each two whole numbers, as a flat list, with the line of the first. */
export type PairVisitor = (pairs: Int32Array, line: number) => void;

const MOST_DIGITS = 9;

/** The largest graphs come as lines of two numbers, which read several times faster here than as rows of cells. */
export class PairParser {
  /** Where the lines that were parsed end. */
  end = 0;
  private readonly pairs = new Int32Array(BATCH_IDS);
  private readonly separator: number;
  private readonly otherSeparator: number;

  constructor(separator: string) {
    this.separator = separator.charCodeAt(0);
    this.otherSeparator = separator === BLANKS ? TAB : this.separator;
  }

  /** Parses lines from `start` while they are two numbers with no leading zero. The bytes before `end` end a line. */
  parse(bytes: Uint8Array, start: number, end: number): Int32Array {
    const { pairs, separator, otherSeparator } = this;
    let count = 0;
    for (let at = start; at < end && count < pairs.length; start = ++at) {
      let first = 0;
      let second = 0;
      let byte = bytes[at];
      for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) first = (first * 10 + byte - ZERO) | 0;
      if ((byte !== separator && byte !== otherSeparator) || !isPlain(bytes, start, at)) break;
      const middle = ++at;
      for (byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) second = (second * 10 + byte - ZERO) | 0;
      if (!isPlain(bytes, middle, at)) break;
      if (byte === separator) byte = bytes[++at];
      if (byte === CARRIAGE_RETURN) byte = bytes[++at];
      if (byte !== LINE_FEED) break;
      pairs[count++] = first;
      pairs[count++] = second;
    }
    this.end = start;
    return pairs.subarray(0, count);
  }
}

function isPlain(bytes: Uint8Array, start: number, end: number): boolean {
  return end - start === 1 || (end > start && end - start <= MOST_DIGITS && bytes[start] !== ZERO);
}
