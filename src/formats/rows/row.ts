import { ZERO } from '../../core/graph/characters';
import { parseDecimalBytes } from '../../core/graph/number-text';
import { decodeText, Utf8Scratch } from '../../core/graph/utf8';
import { atLine } from '../line-error';

/** The cells of one line or record, as stretches of UTF-8. A reader fills the same row again for the next. */
export class Row {
  bytes: Uint8Array = new Uint8Array(0);
  starts = new Int32Array(8);
  ends = new Int32Array(8);
  /** Not zero for a cell that was in quotes, or that a typed format calls a string. */
  quoted = new Uint8Array(8);
  count = 0;
  line = 0;
  private scratch?: Utf8Scratch;

  push(start: number, end: number, quoted: number): void {
    const cell = this.count++;
    if (cell === this.starts.length) this.grow();
    this.starts[cell] = start;
    this.ends[cell] = end;
    this.quoted[cell] = quoted;
  }

  /** For the formats that do not come as lines of text. */
  pushText(text: string, quoted: boolean): void {
    this.scratch ??= new Utf8Scratch();
    const start = this.count === 0 ? 0 : this.ends[this.count - 1];
    this.push(start, this.scratch.write(text, start), Number(quoted));
    this.bytes = this.scratch.bytes;
  }

  isEmpty(cell: number): boolean {
    return cell >= this.count || this.starts[cell] === this.ends[cell];
  }

  /** The number of cells without the empty ones at the end. */
  get width(): number {
    let width = this.count;
    while (width > 0 && this.isEmpty(width - 1)) width--;
    return width;
  }

  /** The first byte of the row, unless it is empty or in quotes; else -1. */
  get marker(): number {
    return this.isEmpty(0) || this.quoted[0] ? -1 : this.bytes[this.starts[0]];
  }

  text(cell: number): string {
    return cell < this.count ? decodeText(this.bytes, this.starts[cell], this.ends[cell]) : '';
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, cell) => this.text(cell));
  }

  /** NaN unless the cell is a decimal number. */
  number(cell: number): number {
    return this.isEmpty(cell) ? NaN : parseDecimalBytes(this.bytes, this.starts[cell], this.ends[cell]);
  }

  /** -1 unless the cell is a whole number from 0 up. */
  natural(cell: number): number {
    if (this.isEmpty(cell)) return -1;
    let value = 0;
    for (let at = this.starts[cell], end = this.ends[cell]; at < end; at++) {
      const digit = this.bytes[at] - ZERO;
      if (digit < 0 || digit > 9) return this.spelledNatural(cell);
      value = value * 10 + digit;
    }
    return value;
  }

  dropFirst(count: number): void {
    for (const values of [this.starts, this.ends, this.quoted]) values.copyWithin(0, count, this.count);
    this.count = Math.max(0, this.count - count);
  }

  copy(): Row {
    const copy = new Row();
    const first = this.count > 0 ? this.starts[0] : 0;
    copy.bytes = this.bytes.slice(first, this.count > 0 ? this.ends[this.count - 1] : 0);
    copy.line = this.line;
    for (let cell = 0; cell < this.count; cell++) {
      copy.push(this.starts[cell] - first, this.ends[cell] - first, this.quoted[cell]);
    }
    return copy;
  }

  /** MATLAB and NumPy write 2 as 2.0e+00. */
  private spelledNatural(cell: number): number {
    const value = this.number(cell);
    return Number.isInteger(value) && value >= 0 ? value : -1;
  }

  private grow(): void {
    const { starts, ends, quoted } = this;
    (this.starts = new Int32Array(2 * starts.length)).set(starts);
    (this.ends = new Int32Array(2 * starts.length)).set(ends);
    (this.quoted = new Uint8Array(2 * starts.length)).set(quoted);
  }
}

export type RowVisitor = (row: Row) => void;

/** An `InputError` that the visitor throws is given the row's line. */
export function visitAtLine(row: Row, visit: RowVisitor): void {
  try {
    visit(row);
  } catch (error) {
    throw atLine(error, row.line);
  }
}
