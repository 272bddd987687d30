import { indicesBelow } from '../ascending-order';
import type { Positions } from '../graph/graph';
import { Shortlist } from './shortlist';

const LEAF_SIZE = 20;
/** Fields of a cell in `spans`: its run of points, and the first of its two children, or 0 before it is split. */
const START = 0;
const END = 1;
const CHILD = 2;
const SPAN_FIELDS = 3;

/**
 * Finds nearest neighbours in a drawing. Cells are halved along their longer side, and only once a search enters them,
 * so a few searches cost far less than a whole tree. kdbush builds all of its tree and has no search for the k nearest.
 */
export class PointTree {
  /** The nodes and their positions, ordered so that each cell is one run. */
  private readonly nodes: Uint32Array;
  private readonly points: Float32Array;
  private readonly shortlist: Shortlist;
  private spans = new Uint32Array(64 * SPAN_FIELDS);
  /** The least x and y, then the greatest x and y, of the points in each cell. */
  private boxes = new Float32Array(64 * 4);
  private cellCount = 0;

  constructor(private readonly positions: Positions) {
    this.nodes = indicesBelow(positions.length / 2);
    this.points = new Float32Array(positions);
    this.shortlist = new Shortlist(this.nodes.length);
    this.addCell(0, this.nodes.length);
  }

  /** The k other nodes nearest to a node are the first k of the array, which the next search overwrites. */
  nearest(node: number, k: number): Uint32Array {
    this.shortlist.restart(k);
    this.search(0, node, this.positions[2 * node], this.positions[2 * node + 1]);
    return this.shortlist.finish();
  }

  /** All nodes, with those that are drawn together listed together. Searching in this order is kind to the cache. */
  spatialOrder(): Uint32Array {
    for (let cell = 0; cell < this.cellCount; cell++) this.firstChild(cell);
    return this.nodes;
  }

  private search(cell: number, self: number, x: number, y: number): void {
    const child = this.firstChild(cell);
    if (child === 0) return this.scan(cell, self, x, y);
    const first = this.squaredGap(child, x, y);
    const second = this.squaredGap(child + 1, x, y);
    const nearer = first <= second ? 0 : 1;
    if (Math.min(first, second) < this.shortlist.bound) this.search(child + nearer, self, x, y);
    if (Math.max(first, second) < this.shortlist.bound) this.search(child + 1 - nearer, self, x, y);
  }

  private scan(cell: number, self: number, x: number, y: number): void {
    const { nodes, points, spans, shortlist } = this;
    const { bound } = shortlist;
    for (let at = spans[SPAN_FIELDS * cell + START], end = spans[SPAN_FIELDS * cell + END]; at < end; at++) {
      const dx = points[2 * at] - x;
      const dy = points[2 * at + 1] - y;
      const distance = dx * dx + dy * dy;
      if (distance < bound && nodes[at] !== self) shortlist.offer(nodes[at], distance);
    }
    shortlist.tighten();
  }

  private squaredGap(cell: number, x: number, y: number): number {
    const { boxes } = this;
    const dx = x < boxes[4 * cell] ? boxes[4 * cell] - x : x > boxes[4 * cell + 2] ? x - boxes[4 * cell + 2] : 0;
    const dy =
      y < boxes[4 * cell + 1] ? boxes[4 * cell + 1] - y : y > boxes[4 * cell + 3] ? y - boxes[4 * cell + 3] : 0;
    return dx * dx + dy * dy;
  }

  /** 0 for a leaf. */
  private firstChild(cell: number): number {
    const child = this.spans[SPAN_FIELDS * cell + CHILD];
    if (child !== 0) return child;
    const start = this.spans[SPAN_FIELDS * cell + START];
    const end = this.spans[SPAN_FIELDS * cell + END];
    return end - start > LEAF_SIZE ? this.split(cell, start, end) : 0;
  }

  private split(cell: number, start: number, end: number): number {
    const { boxes } = this;
    const axis = boxes[4 * cell + 2] - boxes[4 * cell] >= boxes[4 * cell + 3] - boxes[4 * cell + 1] ? 0 : 1;
    let middle = this.partition(start, end, axis, (boxes[4 * cell + axis] + boxes[4 * cell + 2 + axis]) / 2);
    const coincident = middle === start || middle === end;
    if (coincident) middle = (start + end) >>> 1;
    const child = this.addCell(start, middle);
    this.addCell(middle, end);
    this.spans[SPAN_FIELDS * cell + CHILD] = child;
    return child;
  }

  /** Moves the points below the cut to the front, and returns where the others start. */
  private partition(start: number, end: number, axis: number, cut: number): number {
    const { nodes, points } = this;
    let middle = start;
    // Swapping every point is quicker than a branch that goes wrong half of the time.
    for (let at = start; at < end; at++) {
      const below = +(points[2 * at + axis] < cut);
      const node = nodes[at];
      const x = points[2 * at];
      const y = points[2 * at + 1];
      nodes[at] = nodes[middle];
      points[2 * at] = points[2 * middle];
      points[2 * at + 1] = points[2 * middle + 1];
      nodes[middle] = node;
      points[2 * middle] = x;
      points[2 * middle + 1] = y;
      middle += below;
    }
    return middle;
  }

  private addCell(start: number, end: number): number {
    if (4 * this.cellCount === this.boxes.length) this.grow();
    const { points, boxes, spans } = this;
    const cell = this.cellCount++;
    spans[SPAN_FIELDS * cell + START] = start;
    spans[SPAN_FIELDS * cell + END] = end;
    for (let axis = 0; axis < 2; axis++) {
      let least = Infinity;
      let greatest = -Infinity;
      for (let at = 2 * start + axis; at < 2 * end; at += 2) {
        if (points[at] < least) least = points[at];
        if (points[at] > greatest) greatest = points[at];
      }
      boxes[4 * cell + axis] = least;
      boxes[4 * cell + 2 + axis] = greatest;
    }
    return cell;
  }

  private grow(): void {
    const { spans, boxes } = this;
    this.spans = new Uint32Array(2 * spans.length);
    this.spans.set(spans);
    this.boxes = new Float32Array(2 * boxes.length);
    this.boxes.set(boxes);
  }
}
