import { byteClass, COMMA, LINE_FEED, MINUS, POINT, ZERO } from '../../../core/graph/characters';
import { POWERS_OF_TEN } from '../../../core/graph/number-text';
import { float32Text } from '../../output/float32-text';
import { guarded } from '../model/formula-guard';

const BLOCK_BYTES = 1 << 18;
const LONGEST_NUMBER = 32;
/** Quotes also keep blanks at the ends, a row from being a comment, and \N from being a missing value. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#%/{]|\s$|^\\N$/;

/** 1 for the bytes of which an id can be made and need neither quotes nor a guard. */
const IS_PLAIN = byteClass(/[\w.:]/);

/** Writes CSV cells straight into blocks of bytes, since a string for each number costs more than reading the graph. */
export class CsvSink {
  private bytes = Buffer.allocUnsafe(2 * BLOCK_BYTES);
  private length = 0;

  get isFull(): boolean {
    return this.length >= BLOCK_BYTES;
  }

  take(): Uint8Array {
    const block = this.bytes.subarray(0, this.length);
    this.bytes = Buffer.allocUnsafe(2 * BLOCK_BYTES);
    this.length = 0;
    return block;
  }

  endRow(): void {
    this.bytes[this.length - 1] = LINE_FEED;
  }

  /** A cell that is known to need no quotes. */
  plain(text: string): void {
    this.makeRoom(3 * text.length + 1);
    if (text !== '') this.length += this.bytes.write(text, this.length);
    this.bytes[this.length++] = COMMA;
  }

  text(text: string, alwaysQuoted = false): void {
    const safe = guarded(text);
    this.plain(alwaysQuoted || NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe);
  }

  /** Writes UTF-8 that needs no care, and returns whether it was such. */
  tryPlainBytes(bytes: Uint8Array, start: number, end: number): boolean {
    this.makeRoom(end - start + 1);
    let to = this.length;
    for (let at = start; at < end; at++) {
      if (!IS_PLAIN[bytes[at]]) return false;
      this.bytes[to++] = bytes[at];
    }
    this.bytes[to] = COMMA;
    this.length = to + 1;
    return true;
  }

  number(value: number): void {
    if (Number.isInteger(value) && Math.abs(value) < 1e9) this.decimal(value < 0, Math.abs(value) | 0, 0);
    // With all its digits, a very large number would read back as a code.
    else if (Math.abs(value) > Number.MAX_SAFE_INTEGER) this.plain(value.toExponential());
    else this.plain(Number.isNaN(value) ? '' : String(value));
  }

  /** A short decimal that reads back as the same 32-bit float. */
  float32(value: number): void {
    const size = Math.abs(value);
    if (!(size >= 1e-4 && size < 1e6)) return this.plain(Number.isNaN(value) ? '' : float32Text(value));
    let decimals = 0;
    while (size * POWERS_OF_TEN[decimals] < 1e5) decimals++;
    let digits = (size * POWERS_OF_TEN[decimals] + 0.5) | 0;
    while (Math.fround(digits / POWERS_OF_TEN[decimals]) !== size)
      digits = (size * POWERS_OF_TEN[++decimals] + 0.5) | 0;
    for (; decimals > 0 && digits % 10 === 0; decimals--) digits = (digits / 10) | 0;
    this.decimal(value < 0, digits, decimals);
  }

  /** `digits` is a 32-bit integer, as the nine digits that any float needs are. */
  private decimal(isNegative: boolean, digits: number, decimals: number): void {
    this.makeRoom(LONGEST_NUMBER);
    const { bytes } = this;
    if (isNegative) bytes[this.length++] = MINUS;
    let count = decimals + 1;
    while (digits >= POWERS_OF_TEN[count]) count++;
    let at = (this.length += count + Number(decimals > 0));
    for (let place = 0, rest = digits | 0; place < count; place++, rest = (rest / 10) | 0) {
      if (place === decimals && place > 0) bytes[--at] = POINT;
      bytes[--at] = ZERO + (rest % 10);
    }
    bytes[this.length++] = COMMA;
  }

  private makeRoom(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    this.bytes = Buffer.concat([this.bytes.subarray(0, this.length)], 2 * (this.length + more));
  }
}
