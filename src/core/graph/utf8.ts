const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const SHORT_TEXT = 16;

export function decodeText(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= SHORT_TEXT) {
    let text = '';
    let at = start;
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
    if (at === end) return text;
  }
  // A copy, since browsers do not decode shared memory.
  return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes.subarray(start, end) : bytes.slice(start, end));
}

/** The length without a last character that may go on in the next chunk. */
export function wholeLength(bytes: Uint8Array): number {
  let at = bytes.length;
  while (at > 0 && bytes.length - at < 3 && (bytes[at - 1] & 0xc0) === 0x80) at--;
  return at > 0 && bytes[at - 1] >= 0xc0 ? at - 1 : bytes.length;
}

/** Turns one string after another into UTF-8 with no allocation. */
export class Utf8Scratch {
  bytes = new Uint8Array(256);

  /** Writes `text` at `start` and returns its end. It may replace `bytes`, so read that afterwards. */
  write(text: string, start = 0): number {
    if (start + 3 * text.length > this.bytes.length) {
      const larger = new Uint8Array(2 * start + 3 * text.length);
      larger.set(this.bytes.subarray(0, start));
      this.bytes = larger;
    }
    const { bytes } = this;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 0x80) return start + encoder.encodeInto(text, bytes.subarray(start)).written;
      bytes[start + at] = code;
    }
    return start + text.length;
  }
}
