import type { GraphBuilder } from '../../core/graph/graph-builder';
import { GrowingArray } from '../../core/graph/growing-array';
import { checkLimit, LIMITS } from '../../core/graph/limits';
import type { Row } from '../rows/row';

const QUEUED_IDS = 1024;
const QUEUED_BYTES = 1 << 20;

/** Adds edges by their ends' ids, which it looks up many at a time. An edge has its ends only after a `flush`. */
export class EdgeQueue {
  private readonly bytes = new GrowingArray(Uint8Array);
  private readonly bounds = new Int32Array(QUEUED_IDS + 1);
  private count = 0;

  constructor(private readonly builder: GraphBuilder) {}

  add(row: Row, source: number, target: number): number {
    if (this.count === QUEUED_IDS || this.bounds[this.count] > QUEUED_BYTES) this.flush();
    this.keep(row, source);
    this.keep(row, target);
    return this.builder.addEdge(0, 0);
  }

  /** Adds edges between ids that are whole numbers. */
  addPairs(pairs: Int32Array): void {
    const { builder } = this;
    if (this.count > 0) this.flush();
    builder.ids.addNumbers(pairs);
    for (let at = 0; at < pairs.length; at += 2) builder.addEdge(pairs[at], pairs[at + 1]);
  }

  flush(): void {
    const { builder, count } = this;
    const nodes = builder.ids.addMany(this.bytes.values, this.bounds.subarray(0, count + 1));
    const first = builder.edgeCount - count / 2;
    for (let at = 0; at < count; at += 2) builder.setEnds(first + (at >> 1), nodes[at], nodes[at + 1]);
    this.count = 0;
  }

  private keep({ bytes, starts, ends }: Row, cell: number): void {
    const start = starts[cell];
    const end = ends[cell];
    let to = this.bounds[this.count];
    if (end - start > LIMITS.tokenBytes) checkLimit('tokenBytes', end - start);
    this.bytes.length = to;
    this.bytes.makeRoom(to + end - start);
    const kept = this.bytes.values;
    for (let at = start; at < end; at++) kept[to++] = bytes[at];
    this.bounds[++this.count] = to;
  }
}
