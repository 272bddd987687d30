import { checkLimit, LIMITS } from '../../core/graph/limits';
import { atLine, LineError } from '../line-error';
import type { RowVisitor } from './row';
import { RowSplitter, UNFINISHED, type Dialect } from './row-splitter';

const LF = 0x0a;
const DOS_END_OF_FILE = 0x1a;

function joined(pieces: readonly Uint8Array[], length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return bytes;
}

/** Visits the whole rows of `bytes`, and returns what is left. */
function visitRows(splitter: RowSplitter, bytes: Uint8Array, visit: RowVisitor): Uint8Array {
  const { row } = splitter;
  const end = bytes.lastIndexOf(LF) + 1;
  row.bytes = bytes;
  let at = 0;
  try {
    while (at < end) {
      const next = splitter.split(at, end);
      if (next === UNFINISHED) break;
      visit(row);
      at = next;
    }
    row.line = splitter.line;
    checkLimit('lineBytes', bytes.length - at);
  } catch (error) {
    throw atLine(error, row.line);
  }
  return bytes.subarray(at);
}

/** Visits every row, blank ones too. An `InputError` that the visitor throws is given the row's line. */
export async function scanRows(chunks: AsyncIterable<Uint8Array>, dialect: Dialect, visit: RowVisitor): Promise<void> {
  const splitter = new RowSplitter(dialect);
  let pieces: Uint8Array[] = [];
  let length = 0;
  let leftOver = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    length += chunk.length;
    // A long row is tried again only at twice the length, or it would cost the square of its length.
    if (length < 2 * leftOver && length <= LIMITS.lineBytes) continue;
    pieces = [visitRows(splitter, joined(pieces, length), visit)];
    length = leftOver = pieces[0].length;
  }
  const last = joined(pieces, length + 1);
  if (last[length - 1] === DOS_END_OF_FILE) length--;
  if (length === 0) return;
  if (last[length - 1] !== LF) last[length++] = LF;
  if (visitRows(splitter, last.subarray(0, length), visit).length > 0) {
    throw new LineError(splitter.line, 'a quote is opened and not closed.');
  }
}
