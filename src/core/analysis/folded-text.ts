const ACCENTS = /[\u0300-\u036f]/g;
const encoder = new TextEncoder();
/** By code point, worked out at first use: the UTF-8 of its fold, first byte lowest, under a closing 1 bit. */
const folds = new Int32Array(0x10000);

function packedFold(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  // By way of upper case, so that both forms of sigma meet, and so do ß and ss.
  const plain = encoder.encode(character.toUpperCase().toLowerCase().normalize('NFD').replace(ACCENTS, ''));
  return (plain.length <= 3 ? plain : encoder.encode(character)).reduceRight((packed, byte) => (packed << 8) | byte, 1);
}

/** One UTF-8 text after another with no case and no accents, without making a string. */
export class FoldedText {
  bytes = new Uint8Array(256);
  length = 0;

  read(text: Uint8Array, start: number, end: number): this {
    if (2 * (end - start) > this.bytes.length) this.bytes = new Uint8Array(4 * (end - start));
    const { bytes } = this;
    let length = 0;
    for (let at = start; at < end;) {
      let code = text[at++];
      if (code >= 0xe0 && code < 0xf0) code = ((code & 0x0f) << 12) | ((text[at++] & 0x3f) << 6) | (text[at++] & 0x3f);
      else if (code >= 0xc0 && code < 0xe0) code = ((code & 0x1f) << 6) | (text[at++] & 0x3f);
      else {
        // ASCII, or a byte of a four-byte character such as an emoji, which stays as it is.
        bytes[length++] = lowerCase(code);
        continue;
      }
      for (let packed = (folds[code] ||= packedFold(code)); packed > 1; packed >>= 8) bytes[length++] = packed;
    }
    this.length = length;
    return this;
  }
}

export function lowerCase(byte: number): number {
  return byte | (+((byte - 0x41) >>> 0 < 26) << 5);
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}
