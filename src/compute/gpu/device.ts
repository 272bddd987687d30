import { RECORD_BYTES, recordsIn, type Driver, type Shape, type Table } from './drivers/driver';
import type { Kernel } from './kernels/language';

/** What a kernel is run with: a table for each list or sheet. */
type Given<P extends unknown[]> = { [At in keyof P]: P[At] extends number ? number : Table };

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
  upload(numbers: ArrayLike<number>): Table {
    const count = Math.max(1, Math.ceil(numbers.length / 4));
    const fits =
      numbers instanceof Float32Array && numbers.length === 4 * count && numbers.buffer instanceof ArrayBuffer;
    const records = fits ? numbers : new Float32Array(4 * count);
    if (!fits) records.set(numbers);
    const table = this.allocate(count);
    this.traffic.bytesUp += records.byteLength;
    table.write(records);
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
