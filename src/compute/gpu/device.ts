import { RECORD_BYTES, RECORDS_PER_WRITE, recordsIn, type Driver, type Shape, type Table } from './drivers/driver';
import type { Kernel } from './kernels/language';

/** What a kernel is run with: a table for each list or sheet. */
type Given<P extends unknown[]> = { [At in keyof P]: P[At] extends number ? number : Table };

/** What every upload passes through. */
const piece = new Float32Array(4 * RECORDS_PER_WRITE);

/** Counts of work, which are the same on any device. */
export class Traffic {
  passes = 0;
  bytesUp = 0;
  /** The part of `bytesUp` that is edges, weights and the like, which go up once for each graph. */
  bytesOfGraphs = 0;
  bytesDown = 0;
  /** By the passes, to the device's own memory. */
  bytesWritten = 0;
}

/** One use of a driver: it owns the tables, checks the kernels' arguments and counts the traffic. */
export class Device {
  private readonly shapes = new Map<Table, Shape>();

  constructor(
    private readonly driver: Driver,
    readonly traffic: Traffic,
  ) {}

  allocate(...shape: Shape): Table {
    const table = this.driver.allocate(shape);
    this.shapes.set(table, shape);
    return table;
  }

  /** A list with these numbers, four to a record. Zeros fill the last, and a driver has no empty tables. */
  upload(numbers: Uint32Array | Float32Array | number[]): Table {
    return this.uploadFrom(numbers.length, (into, first) => {
      const end = first + into.length;
      into.set(Array.isArray(numbers) ? numbers.slice(first, end) : numbers.subarray(first, end));
    });
  }

  /** The same for numbers that `write` gives a piece at a time, so that the host never holds a copy of them all. */
  uploadFrom(count: number, write: (into: Float32Array, first: number) => void): Table {
    const length = 4 * Math.max(1, Math.ceil(count / 4));
    const table = this.allocate(length / 4);
    for (let first = 0; first < length; first += piece.length) {
      const records = piece.subarray(0, length - first);
      write(records.fill(0, count - first).subarray(0, count - first), first);
      table.write(records, first / 4);
    }
    this.traffic.bytesUp += 4 * length;
    return table;
  }

  async read(table: Table): Promise<Float32Array> {
    const records = await table.read();
    this.traffic.bytesDown += records.byteLength;
    return records;
  }

  /** Sets the whole of a table. */
  fill<K extends Kernel>(target: Table, kernel: K, ...given: Given<Parameters<K>>): Promise<void> {
    return this.fillPart(target, this.shapes.get(target)!, kernel, ...given);
  }

  async fillPart<K extends Kernel>(
    target: Table,
    part: Shape,
    kernel: K,
    ...given: Given<Parameters<K>>
  ): Promise<void> {
    this.traffic.passes++;
    this.traffic.bytesWritten += RECORD_BYTES * recordsIn(part);
    await this.driver.run(kernel, target, part, given);
  }

  free(...tables: Table[]): void {
    for (const table of tables) if (this.shapes.delete(table)) table.free();
  }

  freeAll(): void {
    this.free(...this.shapes.keys());
  }
}
