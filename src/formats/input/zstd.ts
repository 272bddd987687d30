import { ZSTDDecoder } from 'zstddec/stream';
import { InputError } from '../../core/errors';
import type { ByteStream } from './byte-stream';

/** The library takes no note of errors, and goes on giving nothing. Sound data does that once for each empty frame. */
const MOST_EMPTY_STEPS = 2000;

export async function* unzstd(packed: ByteStream): ByteStream {
  const decoder = new ZSTDDecoder();
  await decoder.init();
  // The library cannot wait for input, but takes at most one chunk in a step. So one is kept ready for it.
  const ready: Buffer[] = [];
  const steps = decoder.decodeStreaming(
    (function* () {
      while (ready.length > 0) yield ready.shift()!;
    })(),
  );
  let emptySteps = 0;
  function* unpackWhile(goesOn: () => boolean): Generator<Buffer> {
    while (goesOn()) {
      const { done, value } = nextStep(steps);
      if (done) return;
      emptySteps = value.length > 0 ? 0 : emptySteps + 1;
      if (emptySteps > MOST_EMPTY_STEPS)
        throw new InputError('the Zstandard data is damaged, or was packed with a window of over 128 MB.');
      if (value.length > 0) yield Buffer.from(value.buffer, value.byteOffset, value.length);
    }
  }
  for await (const chunk of packed) {
    if (chunk.length > 0) ready.push(chunk);
    yield* unpackWhile(() => ready.length > 0);
  }
  yield* unpackWhile(() => true);
}

function nextStep(steps: Iterator<Uint8Array>): IteratorResult<Uint8Array> {
  try {
    return steps.next();
  } catch {
    throw new InputError('the Zstandard data ends early, so the file is cut short.');
  }
}
