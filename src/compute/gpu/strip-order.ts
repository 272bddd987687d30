import type { Positions } from '../../core/graph/graph';
import type { Box } from '../../core/layout/box';

export const MOST_STRIPS = 2 ** 16;
const MOST_LEVELS = 2 ** 16;
/** How finely x is sorted, in steps to a strip's height. */
const LEVELS_PER_HEIGHT = 16;

/** Strips of one height, counted from the bottom of the box. */
export interface GpuStrips {
  bottom: number;
  height: number;
  count: number;
  /** How far out of order x may be within a strip. */
  slack: number;
  /** Each strip's first rank and end, as a record. */
  bounds: Float32Array;
}

/** Sorts nodes by strip, and within a strip by x, so that a kernel finds the nodes near a place by bisection. */
export class StripOrder {
  /** The nodes by rank, four to a record. */
  readonly order: Float32Array;
  private readonly levels: Uint16Array;
  private readonly rows: Uint16Array;
  private readonly byLevel: Uint32Array;

  constructor(private readonly nodeCount: number) {
    this.order = new Float32Array(4 * Math.ceil(nodeCount / 4));
    this.levels = new Uint16Array(nodeCount);
    this.rows = new Uint16Array(nodeCount);
    this.byLevel = new Uint32Array(nodeCount);
  }

  sort(positions: Positions, { left, bottom, right }: Box, height: number, count: number): GpuStrips {
    const { nodeCount, levels, rows, byLevel, order } = this;
    const step = Math.max(height / LEVELS_PER_HEIGHT, (right - left) / (MOST_LEVELS - 1));
    // Rounded as in the kernels, so that both put a node on a border in the same strip.
    const perUnit = Math.fround(1 / height);
    for (let node = 0; node < nodeCount; node++) {
      levels[node] = (positions[2 * node] - left) / step;
      rows[node] = Math.min(count - 1, Math.fround(Math.fround(positions[2 * node + 1] - bottom) * perUnit));
    }
    const levelCursors = startsOf(levels, Math.floor((right - left) / step) + 1);
    for (let node = 0; node < nodeCount; node++) byLevel[levelCursors[levels[node]]++] = node;
    const rowCursors = startsOf(rows, count);
    const bounds = new Float32Array(4 * count);
    for (let row = 0; row < count; row++) bounds.set(rowCursors.subarray(row, row + 2), 4 * row);
    for (let at = 0; at < nodeCount; at++) order[rowCursors[rows[byLevel[at]]]++] = byLevel[at];
    const rounding = 2 ** -21 * Math.max(Math.abs(left), Math.abs(right));
    return { bottom, height, count, slack: step + rounding, bounds };
  }
}

/** Where each key's run begins once the keys are sorted, and where the last one ends. */
function startsOf(keys: Uint16Array, count: number): Uint32Array {
  const starts = new Uint32Array(count + 1);
  for (let at = 0; at < keys.length; at++) starts[keys[at] + 1]++;
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key];
  return starts;
}
