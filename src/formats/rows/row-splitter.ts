import {
  BACKSLASH,
  CARRIAGE_RETURN,
  HASH,
  LINE_FEED,
  OPEN_BRACE,
  QUOTE,
  SPACE,
  TAB,
} from '../../core/graph/characters';
import { LineError } from '../line-error';
import { Row } from './row';

/** As a separator, a space stands for any run of spaces and tabs. */
export const BLANKS = ' ';

export interface Dialect {
  readonly separator: string;
  /** Whether a third cell that opens with a brace is the rest of its line, as in NetworkX's edge lists. */
  readonly dictionaries?: boolean;
}

/** What `Row.quoted` holds until the row is whole: this, or else the byte that escapes quotes in the cell. */
const PLAINLY_QUOTED = 1;
export const UNFINISHED = -1;
const NOT_QUOTED = -2;

/**
 * Splits text into rows without making a string, which no CSV library does and a hundred million edges need. The text
 * ends in a line feed, so that no inner loop has to look for its end.
 */
export class RowSplitter {
  readonly row = new Row();
  /** The line on which the next row starts. */
  line = 1;
  private readonly separator: number;
  private readonly dictionaries: boolean;
  private innerLines = 0;
  private hasEscapes = false;

  constructor({ separator, dictionaries = false }: Dialect) {
    this.separator = separator.charCodeAt(0);
    this.dictionaries = dictionaries;
  }

  /** Fills `row` from `start` and returns where the next begins, or `UNFINISHED` if a quote is still open at `end`. */
  split(start: number, end: number): number {
    const { row } = this;
    row.count = 0;
    row.line = this.line;
    this.innerLines = 0;
    this.hasEscapes = false;
    let at = this.separator === SPACE ? this.splitAtBlanks(start, end) : this.splitAtSeparator(start, end);
    if (at === UNFINISHED) return at;
    if (this.hasEscapes) this.unescape();
    this.line += 1 + this.innerLines;
    // Python on Windows ends lines with CR CR LF.
    if (row.bytes[at] === CARRIAGE_RETURN && row.bytes[at + 1] === CARRIAGE_RETURN && row.bytes[at + 2] === LINE_FEED)
      at++;
    return row.bytes[at] === CARRIAGE_RETURN && row.bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
  }

  private splitAtBlanks(at: number, end: number): number {
    const { row } = this;
    const { bytes } = row;
    for (;;) {
      let byte = bytes[at];
      while (byte <= SPACE) {
        if (byte === LINE_FEED || byte === CARRIAGE_RETURN) return at;
        byte = bytes[++at];
      }
      if (byte === QUOTE) {
        const after = this.takeQuoted(at, end, QUOTE);
        if (after >= 0) {
          at = after;
          continue;
        }
      } else if (byte === OPEN_BRACE && this.dictionaries && row.count === 2) return this.takeRest(at);
      else if (byte === HASH && row.count >= 2 && bytes[at + 1] <= SPACE) return this.lineEnd(at);
      const start = at;
      while (bytes[at] > SPACE) at++;
      row.push(start, at, 0);
    }
  }

  private splitAtSeparator(at: number, end: number): number {
    const { row, separator } = this;
    const { bytes } = row;
    for (; ; at++) {
      while (this.isPadding(bytes[at])) at++;
      if (bytes[at] === OPEN_BRACE && this.dictionaries && row.count === 2) return this.takeRest(at);
      const after = bytes[at] === QUOTE ? this.takeQuoted(at, end, QUOTE) : NOT_QUOTED;
      if (after === UNFINISHED) return after;
      at = after === NOT_QUOTED ? this.takePlain(at) : after;
      if (bytes[at] !== separator) return at;
    }
  }

  private isPadding(byte: number): boolean {
    return (byte === SPACE || byte === TAB) && byte !== this.separator;
  }

  private takePlain(start: number): number {
    const { separator, row } = this;
    const { bytes } = row;
    let at = start;
    for (let byte = bytes[at]; byte !== separator && byte !== LINE_FEED && byte !== CARRIAGE_RETURN;)
      byte = bytes[++at];
    let end = at;
    while (end > start && this.isPadding(bytes[end - 1])) end--;
    row.push(start, end, 0);
    return at;
  }

  private lineEnd(at: number): number {
    const { bytes } = this.row;
    while (bytes[at] !== LINE_FEED && bytes[at] !== CARRIAGE_RETURN) at++;
    return at;
  }

  private takeRest(start: number): number {
    const end = this.lineEnd(start);
    this.row.push(start, end, 0);
    return end;
  }

  /** Where the cell ends if the quote before `at` closes it, else -1. */
  private cellEndAfterQuote(at: number): number {
    const { bytes } = this.row;
    if (this.separator === SPACE) return bytes[at] <= SPACE ? at : -1;
    while (this.isPadding(bytes[at])) at++;
    return bytes[at] === this.separator || bytes[at] === LINE_FEED || bytes[at] === CARRIAGE_RETURN ? at : -1;
  }

  /** A cell that only begins with a quotation, as `"Red" Barn` does, is `NOT_QUOTED`. */
  private takeQuoted(opening: number, end: number, escape: number): number {
    const { bytes } = this.row;
    let lines = 0;
    let kind = PLAINLY_QUOTED;
    for (let at = opening + 1; at < end; at++) {
      if (bytes[at] === LINE_FEED) {
        if (this.separator === SPACE) return NOT_QUOTED;
        lines++;
      } else if (bytes[at] === escape && bytes[at + 1] === QUOTE) {
        kind = escape;
        at++;
      } else if (bytes[at] === QUOTE) {
        const cellEnd = this.cellEndAfterQuote(at + 1);
        if (cellEnd >= 0) {
          this.row.push(opening + 1, at, kind);
          this.hasEscapes ||= kind !== PLAINLY_QUOTED;
          this.innerLines += lines;
          return cellEnd;
        }
        // R escapes quotes with a backslash.
        if (escape === QUOTE && bytes[at - 1] === BACKSLASH) return this.takeQuoted(opening, end, BACKSLASH);
        if (lines === 0) return NOT_QUOTED;
        throw new LineError(this.line + this.innerLines, 'a quote is opened and not closed.');
      }
    }
    return UNFINISHED;
  }

  private unescape(): void {
    const { bytes, starts, ends, quoted, count } = this.row;
    for (let cell = 0; cell < count; cell++) {
      if (quoted[cell] <= PLAINLY_QUOTED) continue;
      let to = starts[cell];
      for (let at = to; at < ends[cell]; at++) {
        if (bytes[at] === quoted[cell] && bytes[at + 1] === QUOTE) at++;
        bytes[to++] = bytes[at];
      }
      ends[cell] = to;
    }
  }
}
