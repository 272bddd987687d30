import { sharedArray } from '../shared-array';

/** Many strings as one run of UTF-8: string i is `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
export interface TextList {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const SHORT_TEXT = 16;

export function textCount(list: TextList): number {
  return list.offsets.length - 1;
}

export function textAt({ bytes, offsets }: TextList, index: number): string {
  const start = offsets[index];
  const end = offsets[index + 1];
  if (end - start <= SHORT_TEXT) {
    let text = '';
    let at = start;
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
    if (at === end) return text;
  }
  // A copy, since browsers do not decode shared memory.
  return decoder.decode(bytes.slice(start, end));
}

export function textListOf(texts: readonly string[]): TextList {
  const encoder = new TextEncoder();
  const parts = texts.map((text) => encoder.encode(text));
  const offsets = sharedArray(Uint32Array, parts.length + 1);
  parts.forEach((part, i) => (offsets[i + 1] = offsets[i] + part.length));
  const bytes = sharedArray(Uint8Array, offsets[parts.length]);
  parts.forEach((part, i) => bytes.set(part, offsets[i]));
  return { bytes, offsets };
}
