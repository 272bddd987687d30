import type { Adjacency } from '../graph/adjacency';

/** One for each bit of a mask. */
export const SOURCES_AT_ONCE = 32;
/** Searches that go deeper than this share few steps, and together they only crowd each other out of the cache. */
const SHALLOW_HOPS = 40;

/** Node `nodes[i]`, for i below `count`, is `hops` away from each source whose bit is set in `masks[i]`. */
export type LevelVisitor = (nodes: Uint32Array, masks: Int32Array, count: number, hops: number) => void;

/**
 * Breadth-first search from up to 32 sources at once (Then et al., "The More the Merrier", VLDB 2014). Where the diameter is
 * small the searches share nearly all their steps. A search costs only what it reaches, so tiny components are cheap.
 */
export class MultiSearch {
  /** Edges followed so far. */
  work = 0;
  /** How many sources to give the next run: one, until a search of a large component has proved it shallow. */
  width = 1;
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
    for (let bit = 0; bit < sources.length; bit++) {
      this.frontier[bit] = touched[bit] = sources[bit];
      state[2 * sources[bit]] = masks[bit] = 1 << bit;
    }
    this.touchedCount = sources.length;
    let hops = 0;
    for (let count = this.advance(sources.length); count > 0; count = this.advance(count)) {
      visit(this.frontier, masks, count, ++hops);
    }
    for (let at = 0; at < this.touchedCount; at++) state[2 * touched[at]] = 0;
    if (this.touchedCount * SOURCES_AT_ONCE > touched.length) this.width = hops <= SHALLOW_HOPS ? SOURCES_AT_ONCE : 1;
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
