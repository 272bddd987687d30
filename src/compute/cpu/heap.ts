import { InputError } from '../../core/errors';

export const PAGE = 2 ** 16;
export const MOST_PAGES = 2 ** 16;
/** A cache line, so that no two arrays share one. */
const ALIGNMENT = 64;
/** Kernels read and write whole vectors, which may run a little past the end of an array. */
const SLACK = 32;

interface ViewType<T> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

export function gigabytes(bytes: number): string {
  return `${Number((bytes / 2 ** 30).toPrecision(3))} GB`;
}

/** Memory that is not shared had to grow, which detached every array in it. There is room now: start again. */
export class HeapMoved extends Error {}

/** The kernels' memory, handed out as a stack: `release` frees all that was allocated since a `mark`. */
export class Heap {
  /** The first page is the module's own, and keeps address 0 free to mean "none". */
  private top = PAGE;

  constructor(
    readonly memory: WebAssembly.Memory,
    readonly mostBytes = MOST_PAGES * PAGE,
  ) {}

  /** An array that holds whatever was there before. */
  take<T>(Type: ViewType<T>, length: number): T {
    const start = this.top;
    const bytes = Math.ceil((length * Type.BYTES_PER_ELEMENT + SLACK) / ALIGNMENT) * ALIGNMENT;
    this.reserve(bytes);
    this.top += bytes;
    return new Type(this.memory.buffer, start, length);
  }

  /** An array of zeros. Like a copy, it has zeros in its slack too. */
  allocate<T>(Type: ViewType<T>, length: number): T {
    const start = this.top;
    const array = this.take(Type, length);
    this.zeroFrom(start);
    return array;
  }

  /** An array that is about to be filled, so that only its slack needs zeros. */
  toFill<T>(Type: ViewType<T>, length: number): T {
    const start = this.top;
    const array = this.take(Type, length);
    this.zeroFrom(Math.max(start, this.top - 2 * ALIGNMENT));
    return array;
  }

  copy<T extends { set(values: ArrayLike<number>): void }>(Type: ViewType<T>, values: ArrayLike<number>): T {
    const array = this.toFill(Type, values.length);
    array.set(values);
    return array;
  }

  mark(): number {
    return this.top;
  }

  release(mark: number): void {
    this.top = mark;
  }

  private reserve(bytes: number): void {
    const { buffer } = this.memory;
    const missing = Math.ceil((this.top + bytes - buffer.byteLength) / PAGE);
    if (missing <= 0) return;
    const moves = buffer instanceof ArrayBuffer;
    try {
      this.memory.grow(moves ? Math.max(missing, buffer.byteLength / PAGE) : missing);
    } catch {
      const reason =
        this.top + bytes > this.mostBytes
          ? `This graph needs more than the ${gigabytes(this.mostBytes)} to which the layout's memory is limited`
          : 'There is not enough memory to lay out this graph';
      throw new InputError(`${reason}. Filter it, and lay out what is left.`);
    }
    if (moves) throw new HeapMoved();
  }

  private zeroFrom(start: number): void {
    // Shared memory is filled an element at a time, so the widest element is the quickest.
    new Float64Array(this.memory.buffer, start, (this.top - start) / 8).fill(0);
  }
}
