import { LINE_FEED } from '../../core/graph/characters';
import { checkLimit, LIMITS } from '../../core/graph/limits';
import { atLine, LineError } from '../line-error';
import { PairParser, type PairVisitor } from './number-pairs';
import type { RowVisitor } from './row';
import { RowSplitter, UNFINISHED, type Dialect } from './row-splitter';

const DOS_END_OF_FILE = 0x1a;

export interface Visitors {
  row: RowVisitor;
  /** Once a reader sets this, lines of two whole numbers may come here instead. */
  pairs?: PairVisitor;
}

function joined(pieces: readonly Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

class RowScanner {
  private readonly splitter: RowSplitter;
  private readonly pairParser: PairParser;

  constructor(
    dialect: Dialect,
    private readonly visitors: Visitors,
  ) {
    this.splitter = new RowSplitter(dialect);
    this.pairParser = new PairParser(dialect.separator);
  }

  get line(): number {
    return this.splitter.line;
  }

  /** Visits the whole rows of `bytes`, and returns what is left. */
  scan(bytes: Uint8Array): Uint8Array {
    const { row } = this.splitter;
    const end = bytes.lastIndexOf(LINE_FEED) + 1;
    row.bytes = bytes;
    try {
      const rest = bytes.subarray(this.visitRows(this.visitPairs(end), end));
      row.line = this.line;
      checkLimit('lineBytes', rest.length);
      return rest;
    } catch (error) {
      throw atLine(error, row.line);
    }
  }

  private visitPairs(end: number): number {
    const { splitter, pairParser, visitors } = this;
    let at = 0;
    while (visitors.pairs) {
      const pairs = pairParser.parse(splitter.row.bytes, at, end);
      if (pairs.length === 0) break;
      visitors.pairs(pairs, (splitter.row.line = splitter.line));
      splitter.line += pairs.length / 2;
      at = pairParser.end;
    }
    return at;
  }

  private visitRows(at: number, end: number): number {
    const { splitter, visitors } = this;
    while (at < end) {
      const next = splitter.split(at, end);
      if (next === UNFINISHED) break;
      visitors.row(splitter.row);
      at = next;
    }
    return at;
  }
}

/** Visits every row, blank ones too. An `InputError` that a visitor throws is given the row's line. */
export async function scanRows(chunks: AsyncIterable<Uint8Array>, dialect: Dialect, visitors: Visitors): Promise<void> {
  const scanner = new RowScanner(dialect, visitors);
  let pieces: Uint8Array[] = [];
  let length = 0;
  let leftOver = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    length += chunk.length;
    // A long row is tried again only at twice the length, or it would cost the square of its length.
    if (length < 2 * leftOver && length <= LIMITS.lineBytes) continue;
    pieces = [scanner.scan(joined(pieces, length))];
    length = leftOver = pieces[0].length;
  }
  const last = joined(pieces, length + 1);
  if (last[length - 1] === DOS_END_OF_FILE) length--;
  if (length === 0) return;
  if (last[length - 1] !== LINE_FEED) last[length++] = LINE_FEED;
  const rest = scanner.scan(last.subarray(0, length));
  if (rest.length > 0) throw new LineError(scanner.line, 'a quote is opened and not closed.');
}
