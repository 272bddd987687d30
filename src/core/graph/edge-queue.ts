import type { GraphBuilder } from './graph-builder';
import { BATCH_IDS, IdBatch } from './id-batch';
import { checkLimit, LIMITS } from './limits';

/** Bounds the memory that very long ids take while they wait. */
const MOST_BYTES = 1 << 20;

/**
 * Adds edges by the ids of their ends, which are looked up many at a time: in a large graph, each lookup alone would
 * wait for memory. Call `flush` before any other use of the builder's ids or edges, and at the end.
 */
export class EdgeQueue {
  private readonly ends = new IdBatch();

  constructor(private readonly builder: GraphBuilder) {}

  /** Returns the index of the new edge, whose attributes may be set at once. */
  add(bytes: Uint8Array, sourceStart: number, sourceEnd: number, targetStart: number, targetEnd: number): number {
    const { ends } = this;
    const longer = Math.max(sourceEnd - sourceStart, targetEnd - targetStart);
    if (longer > LIMITS.tokenBytes) checkLimit('tokenBytes', longer);
    ends.push(bytes, sourceStart, sourceEnd);
    ends.push(bytes, targetStart, targetEnd);
    const edge = this.builder.addEdge(0, 0);
    if (ends.count === BATCH_IDS || ends.offsets[ends.count] > MOST_BYTES) this.flush();
    return edge;
  }

  flush(): void {
    const { builder, ends } = this;
    if (ends.count === 0) return;
    const nodes = builder.ids.addBatch(ends);
    let edge = builder.edgeCount - ends.count / 2;
    for (let at = 0; at < ends.count; at += 2) builder.setEnds(edge++, nodes[at], nodes[at + 1]);
    ends.count = 0;
  }
}
