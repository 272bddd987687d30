import { InputError } from '../../core/errors';

const PAGE = 2 ** 16;
export const MOST_PAGES = 2 ** 16;
/** A cache line, so that no two arrays share one. */
const ALIGNMENT = 64;
/** Kernels read and write whole vectors, which may run a little past the end of an array. */
const SLACK = 32;

interface ViewType<T> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

/** The kernels' memory, handed out as a stack: `release` frees all that was allocated since a `mark`. */
export class Heap {
  /** The first page is the module's own, and keeps address 0 free to mean "none". */
  private top = PAGE;
  private untouched = PAGE;

  constructor(readonly memory: WebAssembly.Memory) {}

  /** A zeroed array. In memory that is not shared, growing detaches every array allocated before: `reserve` first. */
  allocate<T>(Type: ViewType<T>, length: number): T {
    const start = this.top;
    const end = start + Math.ceil((length * Type.BYTES_PER_ELEMENT + SLACK) / ALIGNMENT) * ALIGNMENT;
    this.reserve(end - start);
    // Pages that were never used are zero already, and cost nothing until they are.
    new Uint8Array(this.memory.buffer, start, Math.min(end, this.untouched) - start).fill(0);
    this.top = end;
    this.untouched = Math.max(this.untouched, end);
    return new Type(this.memory.buffer, start, length);
  }

  copy<T extends { set(values: ArrayLike<number>): void }>(Type: ViewType<T>, values: ArrayLike<number>): T {
    const array = this.allocate(Type, values.length);
    array.set(values);
    return array;
  }

  /** Makes room for this many more bytes. */
  reserve(bytes: number): void {
    const missing = Math.ceil((this.top + bytes - this.memory.buffer.byteLength) / PAGE);
    if (missing <= 0) return;
    try {
      this.memory.grow(missing);
    } catch {
      throw new InputError('There is not enough memory to lay out this graph. Filter it, and lay out what is left.');
    }
  }

  mark(): number {
    return this.top;
  }

  release(mark: number): void {
    this.top = mark;
  }
}
