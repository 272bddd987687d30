import { countUp } from '../../core/ascending-order';
import { boxAround, longerSide } from '../../core/layout/box';
import type { Heap } from './heap';

/** A cell counts as one body from this many of its sides away: θ = 0.5. */
const OPENING = 2;
/** Below this, a cell's nodes lie on one point. */
const SMALLEST_SIDE = 1e-6;
const WORDS = 5;

/** The tree that assembly/barnes-hut.ts walks. A cell with one child is left out, so there are under 2n cells. */
export class Quadtree {
  readonly order: Uint32Array;
  readonly cells: Float32Array;
  cellCount = 0;
  private readonly links: Int32Array;

  constructor(
    heap: Heap,
    private readonly positions: Float32Array,
  ) {
    const nodeCount = positions.length / 2;
    this.order = heap.allocate(Uint32Array, nodeCount + 3);
    this.cells = heap.allocate(Float32Array, 2 * WORDS * nodeCount);
    this.links = new Int32Array(this.cells.buffer, this.cells.byteOffset, this.cells.length);
    countUp(this.order.subarray(0, nodeCount));
  }

  build(): void {
    const nodeCount = this.positions.length / 2;
    const box = boxAround(this.positions);
    this.cellCount = 0;
    this.addCell(0, nodeCount, box.left, box.bottom, longerSide(box));
    this.order.fill(this.order[nodeCount - 1], nodeCount);
  }

  private addCell(from: number, to: number, left: number, bottom: number, side: number): void {
    if (from === to) return;
    if (to - from === 1 || side < SMALLEST_SIDE) return this.finishCell(this.cellCount++, from, to, 0);
    const half = side / 2;
    const middle = this.partition(from, to, 1, bottom + half);
    const lower = this.partition(from, middle, 0, left + half);
    const upper = this.partition(middle, to, 0, left + half);
    const branches = Math.max(lower - from, middle - lower, upper - middle, to - upper) < to - from;
    const cell = branches ? this.cellCount++ : -1;
    this.addCell(from, lower, left, bottom, half);
    this.addCell(lower, middle, left + half, bottom, half);
    this.addCell(middle, upper, left, bottom + half, half);
    this.addCell(upper, to, left + half, bottom + half, half);
    if (branches) this.finishCell(cell, from, to, side);
  }

  private finishCell(cell: number, from: number, to: number, side: number): void {
    const { order, positions, cells } = this;
    let x = 0;
    let y = 0;
    for (let at = from; at < to; at++) {
      x += positions[2 * order[at]];
      y += positions[2 * order[at] + 1];
    }
    cells[WORDS * cell] = x / (to - from);
    cells[WORDS * cell + 1] = y / (to - from);
    cells[WORDS * cell + 2] = to - from;
    cells[WORDS * cell + 3] = (OPENING * side) ** 2;
    this.links[WORDS * cell + 4] = this.cellCount;
  }

  /** Moves the nodes below `border` on an axis to the front, and gives where the others start. */
  private partition(from: number, to: number, axis: number, border: number): number {
    const { order, positions } = this;
    let split = from;
    for (let at = from; at < to; at++) {
      const node = order[at];
      if (positions[2 * node + axis] >= border) continue;
      order[at] = order[split];
      order[split++] = node;
    }
    return split;
  }
}
