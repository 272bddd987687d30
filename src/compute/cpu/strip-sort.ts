import { tasksFor, type Engine } from './engine';

const MOST_STRIPS = 2 ** 15;
const MOST_SHARES = 32;
const NODES_PER_TASK = 2048;

/** Strips of one height, counted from `bottom`. */
export interface Strips {
  bottom: number;
  height: number;
  count: number;
}

/** Strips of at least the height wanted, which is doubled until there are not too many. */
export function stripsOver(bottom: number, extent: number, wanted: number): Strips {
  let height = wanted;
  while (extent / height >= MOST_STRIPS) height *= 2;
  return { bottom, height, count: Math.floor(extent / height) + 1 };
}

/** The nodes sorted into strips, and within strips; see assembly/strips.ts for the layout of the arrays. */
export class StripSort {
  readonly arrays: Record<
    'records' | 'recordBins' | 'sorted' | 'stripScales' | 'stripStarts' | 'binStarts',
    Int32Array
  >;
  private readonly cursors: Int32Array;

  constructor(
    private readonly engine: Engine,
    private readonly nodes: { nodeCount: number; positions: Float32Array; charges?: Float32Array },
  ) {
    const integers = (length: number): Int32Array => engine.heap.take(Int32Array, length);
    this.cursors = integers(this.shares * MOST_STRIPS);
    this.arrays = {
      records: integers(4 * nodes.nodeCount),
      recordBins: integers(nodes.nodeCount),
      sorted: integers(4 * nodes.nodeCount),
      stripScales: integers(4 * MOST_STRIPS),
      stripStarts: integers(MOST_STRIPS + 1),
      binStarts: integers(nodes.nodeCount + MOST_STRIPS + 1),
    };
  }

  private get shares(): number {
    return Math.min(MOST_SHARES, 4 * this.engine.threads, tasksFor(this.nodes.nodeCount, NODES_PER_TASK));
  }

  intoStrips({ bottom, height, count }: Strips): void {
    const { shares, cursors } = this;
    const { stripStarts, records } = this.arrays;
    const { nodeCount, positions, charges } = this.nodes;
    const chunk = Math.ceil(nodeCount / shares);
    const given = {
      nodeCount,
      positions,
      charges,
      chunk,
      cursors,
      records,
      bottom,
      perUnit: 1 / height,
      stripCount: count,
    };
    this.engine.run('countStrips', shares, given);
    stripStarts[0] = 0;
    for (let strip = 0, total = 0; strip < count; strip++) {
      for (let at = strip; at < shares * count; at += count) {
        const share = cursors[at];
        cursors[at] = total;
        total += share;
      }
      stripStarts[strip + 1] = total;
    }
    this.engine.run('fillStrips', shares, given);
  }

  withinStrips({ count }: Strips): void {
    const chunk = Math.ceil((count * NODES_PER_TASK) / this.nodes.nodeCount);
    this.engine.run('sortStrips', tasksFor(count, chunk), { ...this.arrays, chunk, stripCount: count });
  }
}
