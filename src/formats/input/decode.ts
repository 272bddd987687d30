import { isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../../core/errors';
import { wholeLength } from '../../core/graph/utf8';
import type { ImportReport } from '../import-report';
import { peek, type ByteStream } from './byte-stream';

const SNIFFED_BYTES = 1024;
const UTF8 = /^utf-?8(-sig)?$/i;

/** The longer marks come first, since UTF-32's begins with UTF-16's. */
const BYTE_ORDER_MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };
const UTF8_MARKS = /^(efbbbf)+/;

/** UTF-16 with no mark shows as a zero in every other byte, since separators and digits are ASCII. */
function wideEncodingOf(head: Buffer): string | undefined {
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => head.toString('hex', 0, 4).startsWith(mark));
  if (marked) return marked[1];
  const sniffed = head.subarray(0, SNIFFED_BYTES);
  const zeros = [0, 0];
  sniffed.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) < Math.max(3, sniffed.length / 12) || /^[ -~]{6}/.test(head.toString('latin1', 0, 6))) return;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}

function isBinary(head: Buffer): boolean {
  const sniffed = head.subarray(0, SNIFFED_BYTES);
  const controls = sniffed.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a)).length;
  const startsAsText = /^[\t-\r -~]{6}/.test(head.toString('latin1', 0, 6));
  return controls > sniffed.length / 50 && !(startsAsText && isUtf8(sniffed.subarray(0, wholeLength(sniffed))));
}

function declaredEncodingOf(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, SNIFFED_BYTES);
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/i.exec(start)?.[1];
  return declared === undefined || /^(utf|ucs|unicode)/i.test(declared) ? undefined : declared;
}

async function* betweenCharacters(stream: ByteStream, skipped: number): ByteStream {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of stream) {
    const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk.subarray(skipped);
    skipped = 0;
    const length = wholeLength(bytes);
    held = bytes.subarray(length);
    yield bytes.subarray(0, length);
  }
  yield held;
}

async function* transcode(stream: ByteStream, encoding: string): ByteStream {
  const decoder = (await import('./code-page')).decoderFor(encoding);
  for await (const chunk of stream) yield Buffer.from(decoder.write(chunk));
  yield Buffer.from(decoder.end() ?? '');
}

/** Keeps what is UTF-8, and takes each other run of bytes for the Western code page. */
async function repairUtf8(chunk: Buffer): Promise<Buffer> {
  const western = (await import('./code-page')).decoderFor('windows-1252');
  const repaired = chunk.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const bytes = Buffer.from(run, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : western.write(bytes);
  });
  return Buffer.from(repaired);
}

async function codePageOf(chunk: Buffer, declared: string | undefined, report: ImportReport): Promise<string> {
  const { guessCodePage, isKnownEncoding } = await import('./code-page');
  if (declared !== undefined && isKnownEncoding(declared)) return declared;
  const guess = guessCodePage(chunk);
  report.notice(`The text is not UTF-8, and was read as ${guess}. If letters look wrong, name the encoding.`);
  return guess;
}

/** A legacy code page hardly ever spells valid UTF-8, so a few whole characters show that UTF-8 was meant. */
function isMostlyUtf8(chunk: Buffer): boolean {
  const runs = chunk.toString('latin1').match(/[\x80-\xff]+/g) ?? [];
  return 2 * runs.filter((run) => isUtf8(Buffer.from(run, 'latin1'))).length >= runs.length;
}

/** Passes UTF-8 through. The first chunk that is not ASCII, however late it comes, settles whether it is UTF-8. */
async function* fromNarrow(
  stream: ByteStream,
  isSure: boolean,
  declared: string | undefined,
  report: ImportReport,
): ByteStream {
  for await (const chunk of stream) {
    if (isUtf8(chunk)) {
      isSure ||= !isAscii(chunk);
      yield chunk;
    } else if (isSure || (declared === undefined && isMostlyUtf8(chunk))) {
      isSure = true;
      report.notice('Some bytes are not UTF-8 like the rest, and were read as windows-1252.');
      yield await repairUtf8(chunk);
    } else {
      const rest = async function* (): ByteStream {
        yield chunk;
        yield* stream;
      };
      return yield* transcode(rest(), await codePageOf(chunk, declared, report));
    }
  }
}

/** Any text as valid UTF-8 with no byte-order mark, in chunks that end between characters. */
export async function asUtf8(stream: ByteStream, named: string | undefined, report: ImportReport): Promise<ByteStream> {
  const { head, bytes } = await peek(stream, SNIFFED_BYTES);
  const markLength = (UTF8_MARKS.exec(head.toString('hex', 0, 9))?.[0].length ?? 0) / 2;
  const encoding = markLength > 0 ? 'utf-8' : (wideEncodingOf(head) ?? named);
  if (encoding !== undefined && !UTF8.test(encoding)) return transcode(bytes, encoding);
  if (encoding === undefined && isBinary(head)) throw new InputError('this is binary data in no known graph format.');
  return fromNarrow(betweenCharacters(bytes, markLength), encoding !== undefined, declaredEncodingOf(head), report);
}
