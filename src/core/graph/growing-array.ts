import { sharedArray, type ArrayType } from '../shared-array';

type NumberArray = Int8Array | Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

const FIRST_CAPACITY = 16;
/** The share of an array that may stay unused to save copying it. */
const TOLERATED_SLACK = 1 / 16;

/** A typed array that grows as it is written. Places never written hold `missing`. */
export class GrowingArray<T extends NumberArray> {
  values: T;
  length = 0;
  capacity = 0;
  private shared = false;

  constructor(
    private readonly Type: ArrayType<T>,
    private readonly missing = 0,
  ) {
    this.values = new Type(new ArrayBuffer(0));
  }

  at(index: number): number {
    return index < this.length ? this.values[index] : this.missing;
  }

  set(index: number, value: number): void {
    this.open(index);
    this.values[index] = value;
  }

  /** Readies `values[index]` to be written. Hot code does that itself, since `set` sees every type of array and is slow. */
  open(index: number): void {
    if (index < this.length) return;
    if (index >= this.capacity) this.makeRoom(index + 1);
    if (index > this.length) this.values.fill(this.missing, this.length, index);
    this.length = index + 1;
  }

  /** Grows in plain memory, since the collector is slow to free shared memory. */
  makeRoom(length: number): void {
    if (length <= this.capacity) return;
    const capacity = Math.max(length, 2 * this.values.length, FIRST_CAPACITY);
    this.moveTo(new this.Type(new ArrayBuffer(capacity * this.Type.BYTES_PER_ELEMENT)), false);
  }

  /** For a final length that is known beforehand, so that `finish` need not copy. */
  reserve(length: number): void {
    if (length > this.values.length) this.moveTo(sharedArray(this.Type, length), true);
  }

  /** The first `length` values, in shared memory. */
  finish(length = this.length): T {
    const slack = this.values.length - length;
    this.length = Math.min(this.length, length);
    if (!this.shared || slack < 0 || slack > length * TOLERATED_SLACK)
      this.moveTo(sharedArray(this.Type, length), true);
    return this.values.fill(this.missing, this.length, length).subarray(0, length) as T;
  }

  private moveTo(values: T, shared: boolean): void {
    values.set(this.values.subarray(0, this.length));
    this.values = values;
    this.capacity = values.length;
    this.shared = shared;
  }
}
