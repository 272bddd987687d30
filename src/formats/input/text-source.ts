import { CARRIAGE_RETURN, LINE_FEED } from '../../core/graph/characters';
import { InputError } from '../../core/errors';
import type { ImportOptions } from '../../core/graph/import-options';
import type { Source } from '../graph-format';
import type { ImportReport } from '../import-report';
import { peek, type ByteStream } from './byte-stream';
import { asUtf8 } from './decode';

const HEAD_BYTES = 1 << 16;
/** A carriage return inside quotes is part of a value. */
const FIRST_LINE_ENDS_IN_CR = /^[^"\r\n]*("[^"]*"[^"\r\n]*)*\r(?!\r?\n)/;

async function* withLineFeeds(stream: ByteStream): ByteStream {
  let previous = 0;
  for await (const chunk of stream) {
    const converted = Buffer.allocUnsafe(chunk.length);
    let length = 0;
    for (const byte of chunk) {
      if (byte !== LINE_FEED || previous !== CARRIAGE_RETURN)
        converted[length++] = byte === CARRIAGE_RETURN ? LINE_FEED : byte;
      previous = byte;
    }
    yield converted.subarray(0, length);
  }
}

export async function textSource(
  name: string,
  stream: ByteStream,
  options: ImportOptions,
  report: ImportReport,
): Promise<Source> {
  const { head: start, bytes } = await peek(await asUtf8(stream, options.encoding, report), HEAD_BYTES);
  const head = start.toString('utf8', 0, HEAD_BYTES);
  if (start.length < HEAD_BYTES && head.trim() === '') throw new InputError('the file is empty.');
  const endsLinesWithCr = FIRST_LINE_ENDS_IN_CR.test(head) || (!head.includes('\n') && /\r./.test(head));
  if (!endsLinesWithCr) return { name, head, chunks: bytes, options, report };
  return { name, head: head.replace(/\r\n?/g, '\n'), chunks: withLineFeeds(bytes), options, report };
}

/** Whether a source's head is all of it. */
export function isWholeFile(head: string): boolean {
  return Buffer.byteLength(head) < HEAD_BYTES;
}

/** The whole lines of a source's head. */
export function headLines(head: string): string[] {
  const lines = head.split(/\r*\n|\r/);
  if (lines.length > 1 && (lines.at(-1) === '' || !isWholeFile(head))) lines.pop();
  return lines;
}
