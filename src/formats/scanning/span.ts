import { parseDecimalBytes } from '../../core/graph/number-text';
import { decodeText, Utf8Scratch } from '../../core/graph/utf8';

/** A stretch of UTF-8 in a scanner's buffer. It is reused for the next token, and saves making a string for each. */
export class Span {
  bytes: Uint8Array = new Uint8Array(0);
  start = 0;
  end = 0;
  private scratch: Utf8Scratch | undefined;

  static of(text: string): Span {
    return new Span().setText(text);
  }

  get isEmpty(): boolean {
    return this.start === this.end;
  }

  set(bytes: Uint8Array, start: number, end: number): this {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    return this;
  }

  setText(text: string): this {
    const end = (this.scratch ??= new Utf8Scratch()).write(text);
    return this.set(this.scratch.bytes, 0, end);
  }

  text(): string {
    return decodeText(this.bytes, this.start, this.end);
  }

  /** NaN unless it is a decimal number. */
  number(): number {
    return parseDecimalBytes(this.bytes, this.start, this.end);
  }
}
