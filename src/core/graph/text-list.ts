import { sharedArray } from '../shared-array';
import { decodeText } from './utf8';

/** Many strings as one run of UTF-8: string i is `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
export interface TextList {
  readonly bytes: Uint8Array;
  readonly offsets: Uint32Array;
}

export function textCount(list: TextList): number {
  return list.offsets.length - 1;
}

export function textAt({ bytes, offsets }: TextList, index: number): string {
  return decodeText(bytes, offsets[index], offsets[index + 1]);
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
