import { XzReadableStream } from 'xz-decompress';
import { InputError } from '../../core/errors';
import type { ByteStream } from './byte-stream';

/** The end of one stream and its padding, before the start of the next. */
// eslint-disable-next-line no-control-regex
const BETWEEN_STREAMS = /YZ\x00{0,64}(?=\xfd7zXZ\x00)/g;
const LONGEST_BORDER = 72;

/** The library stops silently after a file's first stream, so the streams are parted here. Null ends one. */
async function* partedStreams(packed: ByteStream): AsyncGenerator<Buffer | null> {
  let held: Buffer = Buffer.alloc(0);
  for await (const chunk of packed) {
    const bytes = Buffer.concat([held, chunk]);
    let start = 0;
    for (const { index, 0: border } of bytes.toString('latin1').matchAll(BETWEEN_STREAMS)) {
      yield bytes.subarray(start, (start = index + border.length));
      yield null;
    }
    held = bytes.subarray(Math.max(start, bytes.length - LONGEST_BORDER));
    if (start + held.length < bytes.length) yield bytes.subarray(start, -held.length);
  }
  yield held;
}

export async function* unxz(packed: ByteStream): ByteStream {
  const pieces = partedStreams(packed);
  for (let isLast = false; !isLast;) {
    let hasEnded = false;
    let fault: unknown;
    const take = async (): Promise<Buffer | undefined> => {
      const next = await pieces.next().catch((error: unknown) => Promise.reject((fault = error)));
      hasEnded = !next.value;
      isLast = !!next.done;
      return next.value ?? undefined;
    };
    const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
      const piece = await take();
      if (piece) controller.enqueue(piece);
      else controller.close();
    };
    const reader = new XzReadableStream(new ReadableStream({ pull }, { highWaterMark: 0 })).getReader();
    try {
      for (let next = await reader.read(); !next.done; next = await reader.read())
        if (next.value.length > 0) yield Buffer.from(next.value.buffer, next.value.byteOffset, next.value.length);
    } catch {
      throw fault ?? new InputError('the xz data is damaged or cut short, or was packed with a rare filter or check.');
    } finally {
      // The library unpacks one stream at a time, and the next would wait for ever.
      await reader.cancel().catch(() => {});
    }
    while (!hasEnded) await take();
  }
}
