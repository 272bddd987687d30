import type { Adjacency } from '../graph/adjacency';

/** One for each bit of a mask. */
export const SOURCES_AT_ONCE = 32;

/** Node `nodes[i]`, for i below `count`, is `hops` away from each source whose bit is set in `masks[i]`. */
export type LevelVisitor = (nodes: Uint32Array, masks: Int32Array, count: number, hops: number) => void;

/**
 * Breadth-first search from 32 sources at once (Then et al., "The More the Merrier", VLDB 2014). Where the diameter is
 * small the searches share nearly all their steps. A search costs only what it reaches, so tiny components are cheap.
 */
export class MultiSearch {
  /** Edges followed so far. */
  work = 0;
  /** For each node side by side, to share a cache line: the sources that have reached it, and those arriving now. */
  private readonly state: Int32Array;
  private readonly masks: Int32Array;
  private readonly touched: Uint32Array;
  private touchedCount = 0;
  private frontier: Uint32Array;
  private arrivals: Uint32Array;

  constructor(private readonly adjacency: Adjacency) {
    const { nodeCount } = adjacency;
    this.state = new Int32Array(2 * nodeCount);
    this.masks = new Int32Array(nodeCount);
    this.touched = new Uint32Array(nodeCount);
    this.frontier = new Uint32Array(nodeCount);
    this.arrivals = new Uint32Array(nodeCount);
  }

  /** The sources are distinct. */
  run(sources: Uint32Array, visit: LevelVisitor): void {
    const { state, masks, touched } = this;
    sources.forEach((source, bit) => (state[2 * source] = masks[bit] = 1 << bit));
    this.frontier.set(sources);
    touched.set(sources);
    this.touchedCount = sources.length;
    for (let hops = 1, count = this.advance(sources.length); count > 0; hops++, count = this.advance(count)) {
      visit(this.frontier, masks, count, hops);
    }
    for (let at = 0; at < this.touchedCount; at++) state[2 * touched[at]] = 0;
  }

  private advance(count: number): number {
    const { state, masks, touched, frontier, arrivals } = this;
    const { offsets, neighbours } = this.adjacency;
    let touchedCount = this.touchedCount;
    let arrived = 0;
    let work = 0;
    for (let index = 0; index < count; index++) {
      const mask = masks[index];
      const start = offsets[frontier[index]];
      const end = offsets[frontier[index] + 1];
      work += end - start;
      for (let at = start; at < end; at++) {
        const node = neighbours[at];
        const seen = state[2 * node];
        const fresh = mask & ~seen;
        if (fresh === 0) continue;
        if (seen === 0) touched[touchedCount++] = node;
        if (state[2 * node + 1] === 0) arrivals[arrived++] = node;
        state[2 * node] = seen | fresh;
        state[2 * node + 1] |= fresh;
      }
    }
    for (let index = 0; index < arrived; index++) {
      masks[index] = state[2 * arrivals[index] + 1];
      state[2 * arrivals[index] + 1] = 0;
    }
    this.frontier = arrivals;
    this.arrivals = frontier;
    this.touchedCount = touchedCount;
    this.work += work;
    return arrived;
  }
}

export function lowestBit(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}
