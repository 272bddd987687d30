import { ZERO } from './characters';

const INT32_DIGITS = 10;

/** Enough that their lookups overlap, and few enough that what they touch stays in the cache. */
export const BATCH_IDS = 256;

/** Ids that wait to be looked up together: id i is `bytes[offsets[i]]` up to `bytes[offsets[i + 1]]`. */
export class IdBatch {
  bytes = new Uint8Array(INT32_DIGITS * BATCH_IDS);
  readonly offsets = new Int32Array(BATCH_IDS + 1);
  count = 0;

  push(from: Uint8Array, start: number, end: number): void {
    let to = this.open(end - start);
    const { bytes } = this;
    for (let at = start; at < end; at++) bytes[to++] = from[at];
  }

  /** A whole number from 0 up, of 32 bits. */
  pushNumber(id: number): void {
    let digits = 1;
    for (let rest = id; rest > 9; rest = (rest / 10) | 0) digits++;
    const start = this.open(digits);
    const { bytes } = this;
    for (let at = start + digits, rest = id; at > start; rest = (rest / 10) | 0) bytes[--at] = ZERO + (rest % 10);
  }

  private open(length: number): number {
    const start = this.offsets[this.count];
    if (start + length > this.bytes.length) {
      const { bytes } = this;
      (this.bytes = new Uint8Array(2 * (start + length))).set(bytes);
    }
    this.offsets[++this.count] = start + length;
    return start;
  }
}
