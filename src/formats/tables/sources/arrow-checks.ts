import type { Batch } from '@uwdata/flechette';
import { checkLimit } from '../../../core/graph/limits';

// flechette trusts every count in a file, and runs out of memory on a wrong one. These checks come before it does.
// The metadata is in FlatBuffers, whose tables and fields are numbered as in Arrow's Schema.fbs and Message.fbs.

const HEADERS = { schema: 1, dictionary: 2, batch: 3 };
const UNION = 14;
const SIZES = { offset: 4, count: 8, node: 16, block: 24 };
const CONTINUATION = -1;
/** The footer's length and the word ARROW1. */
const TRAILER = 10;
/** No column of a batch is longer than this and so many values for each byte, however well it is packed. */
const LONGEST = { values: 2 ** 22, perByte: 64 };

/** A read outside the file throws a `RangeError`. */
class MetadataWalk {
  private steps = 0;

  constructor(private readonly bytes: Buffer) {}

  file(): void {
    const end = this.bytes.length - TRAILER;
    const footer = this.follow(end - this.bytes.readInt32LE(end));
    this.schema(this.child(footer, 1));
    this.items(footer, 4, SIZES.offset);
    for (const field of [2, 3])
      for (const block of this.items(footer, field, SIZES.block)) this.message(this.long(block));
  }

  stream(): void {
    for (let at = 0; at < this.bytes.length;) at = this.message(at);
  }

  /** Returns where the next starts. */
  private message(at: number): number {
    const start = at + (this.bytes.readInt32LE(at) === CONTINUATION ? 8 : 4);
    const length = this.bytes.readUInt32LE(start - 4);
    if (length === 0) return Infinity;
    const message = this.follow(start);
    const [type, header] = [this.byte(message, 1), this.child(message, 2)];
    this.items(message, 4, SIZES.offset);
    if (type === HEADERS.schema) this.schema(header);
    else this.batch(type === HEADERS.dictionary ? this.child(header, 1) : header);
    const body = this.field(message, 3);
    return start + length + (body ? this.long(body) : 0);
  }

  private schema(table: number): void {
    this.items(table, 2, SIZES.offset);
    this.fields(table, 1, 0);
  }

  private fields(table: number, list: number, depth: number): void {
    checkLimit('nesting', depth);
    for (const field of this.items(table, list, SIZES.offset).map((item) => this.follow(item))) {
      if (this.byte(field, 2) === UNION) this.items(this.child(field, 3), 1, SIZES.offset);
      this.items(field, 6, SIZES.offset);
      this.fields(field, 5, depth + 1);
    }
  }

  private batch(table: number): void {
    const lengths = this.items(table, 1, SIZES.node).map((node) => this.long(node));
    if (lengths.some((length) => length > LONGEST.values + LONGEST.perByte * this.bytes.length)) throw new RangeError();
    const buffers = this.items(table, 2, SIZES.node).length;
    if (this.items(table, 4, SIZES.count).some((count) => this.long(count) > buffers)) throw new RangeError();
  }

  private long(at: number): number {
    return Number(this.bytes.readBigUInt64LE(at));
  }

  private follow(at: number): number {
    return at + this.bytes.readInt32LE(at);
  }

  /** Where a table's field is, or 0 if it has none. */
  private field(table: number, index: number): number {
    if (table === 0) return 0;
    const slots = table - this.bytes.readInt32LE(table);
    const slot = 4 + 2 * index;
    const offset = slot < this.bytes.readInt16LE(slots) ? this.bytes.readInt16LE(slots + slot) : 0;
    return offset && table + offset;
  }

  private byte(table: number, index: number): number {
    const at = this.field(table, index);
    return at && this.bytes.readUInt8(at);
  }

  private child(table: number, index: number): number {
    const at = this.field(table, index);
    return at && this.follow(at);
  }

  /** Where the items of a vector are. All vectors together cannot have more items than the file has bytes. */
  private items(table: number, index: number, size: number): number[] {
    const vector = this.child(table, index);
    const count = vector && this.bytes.readUInt32LE(vector);
    if ((this.steps += count) > this.bytes.length || vector + count * size > this.bytes.length) throw new RangeError();
    return Array.from({ length: count }, (_, item) => vector + 4 + item * size);
  }
}

export function checkMetadata(bytes: Buffer): void {
  const walk = new MetadataWalk(bytes);
  if (bytes.toString('latin1', 0, 6) === 'ARROW1') walk.file();
  else walk.stream();
}

/** No list may reach beyond the values of all lists. */
export function checkLists({ offsets, sizes, children = [], type, length }: Batch<unknown>): void {
  const most = children[0]?.length;
  const bounds = 'typeIds' in type || most === undefined ? [] : [offsets, sizes];
  for (const values of bounds) for (const value of values ?? []) if (value < 0 || value > most) throw new RangeError();
  if (most !== undefined && 'stride' in type && type.stride * length > most) throw new RangeError();
  children.forEach(checkLists);
}
