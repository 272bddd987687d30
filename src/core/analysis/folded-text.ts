const ACCENTS = /[\u0300-\u036f]/g;
/** In the table of folds: not worked out yet, and a character that folds to nothing. */
const UNKNOWN = 0;
const DROPPED = -1;
const folds = new Int32Array(0x10000);

function fold(codePoint: number): number {
  const character = String.fromCodePoint(codePoint);
  // By way of upper case, so that both forms of sigma meet.
  const plain = [...character.toUpperCase().toLowerCase().normalize('NFD').replace(ACCENTS, '')];
  if (plain.length === 0) return DROPPED;
  return (plain.length === 1 ? plain[0] : character.toLowerCase()).codePointAt(0) ?? codePoint;
}

/** One UTF-8 text after another as code points with no case and no accents, without making a string. */
export class FoldedText {
  codes = new Int32Array(256);
  length = 0;

  read(bytes: Uint8Array, start: number, end: number): this {
    if (end - start > this.codes.length) this.codes = new Int32Array(2 * (end - start));
    const { codes } = this;
    let length = 0;
    for (let at = start; at < end;) {
      let code = bytes[at++];
      if (code >= 0x80) {
        const following = code >= 0xf0 ? 3 : code >= 0xe0 ? 2 : 1;
        code &= 0x3f >> following;
        for (let count = 0; count < following; count++) code = (code << 6) | (bytes[at++] & 0x3f);
      }
      if (code < folds.length) code = folds[code] !== UNKNOWN ? folds[code] : (folds[code] = fold(code));
      if (code !== DROPPED) codes[length++] = code;
    }
    this.length = length;
    return this;
  }
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}
