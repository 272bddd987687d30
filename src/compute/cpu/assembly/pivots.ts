// The heavy steps of PivotMDS (Brandes and Pich, 2006) on one component, the nodes from `first` to `first + size`.
// `distances` has a row of `stride` 16-bit values for each pivot: the hops to each node, shifted right by `shift`.
import { add, at16, at4, at8, intAt, mul, mulAdd, splat, sub, sumOf, zipHigh, zipLow } from './lanes';

const UNREACHED = 0xffff;

function hopsAt(distances: usize, stride: i32, pivot: i32, node: i32): usize {
  return distances + ((<usize>pivot * <usize>stride + <usize>node) << 1);
}

/** A breadth-first search from one pivot. Each thread has a queue of `stride` nodes. */
export function searchFromPivot(
  task: i32,
  thread: i32,
  offsets: usize,
  neighbours: usize,
  first: i32,
  size: i32,
  pivots: usize,
  queues: usize,
  distances: usize,
  stride: i32,
  shift: i32,
): void {
  const queue = at4(queues, thread * stride);
  const row = hopsAt(distances, stride, task, 0);
  memory.fill(row, 0xff, size << 1);
  const hops = row - ((<usize>first) << 1);
  store<i32>(queue, first + intAt(pivots, task));
  store<u16>(row + (intAt(pivots, task) << 1), 0);
  for (let head = 0, tail = 1, level = 1; tail < size; level++) {
    const mark = min(level >> shift, UNREACHED - 1);
    for (const levelEnd = tail; head < levelEnd; head++) {
      const node = intAt(queue, head);
      for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
        // Without a branch, which would be mispredicted half of the time.
        const neighbour = intAt(neighbours, entry);
        const known = <i32>load<u16>(hops + (neighbour << 1));
        store<i32>(at4(queue, tail), neighbour);
        store<u16>(hops + (neighbour << 1), min(known, mark));
        tail += <i32>(known == UNREACHED);
      }
    }
  }
}

/** One row of the lower triangle of M·Mᵀ, where M has a row of `length` floats, a multiple of four, for each pivot. */
export function multiplyRows(task: i32, matrix: usize, length: i32, pivotCount: i32, products: usize): void {
  const row = at4(matrix, task * length);
  for (let other = 0; other <= task; other++) {
    const otherRow = at4(matrix, other * length);
    let total = splat(0);
    for (let i = 0; i < length; i += 4) total = mulAdd(v128.load(at4(row, i)), v128.load(at4(otherRow, i)), total);
    store<f32>(at4(products, task * pivotCount + other), sumOf(total));
    store<f32>(at4(products, other * pivotCount + task), sumOf(total));
  }
}

/** Places each node by its squared distances, less each pivot's mean, along `axes`: a pair of floats for each pivot. */
export function projectOnAxes(
  task: i32,
  chunk: i32,
  size: i32,
  distances: usize,
  stride: i32,
  pivotCount: i32,
  means: usize,
  axes: usize,
  points: usize,
): void {
  const start = task * chunk;
  const last = min(size, start + chunk);
  memory.fill(at8(points, start), 0, ((last - start + 3) & ~3) << 3);
  for (let pivot = 0; pivot < pivotCount; pivot++) {
    const axis = v128.load64_splat(at8(axes, pivot));
    const mean = v128.load32_splat(at4(means, pivot));
    for (let node = start; node < last; node += 4) {
      const hops = f32x4.convert_i32x4_s(v128.load16x4_u(hopsAt(distances, stride, pivot, node)));
      const square = sub(mul(hops, hops), mean);
      const point = at8(points, node);
      v128.store(point, add(v128.load(point), mul(zipLow(square, square), axis)));
      v128.store(point, add(v128.load(point, 16), mul(zipHigh(square, square), axis)), 16);
    }
  }
}

function noteHops(fresh: u64, firstPivot: i32, distances: usize, stride: i32, column: i32, level: i32): void {
  for (let bits = fresh; bits != 0; bits &= bits - 1) {
    store<u16>(hopsAt(distances, stride, firstPivot + <i32>ctz(bits), column), level);
  }
}

/**
 * One level of 128 breadth-first searches at once, a bit for each: a node is reached by every search that had reached
 * it or a neighbour. `reached` and `next` have a vector for each node of the component, and `columns` its place in the
 * rows of `distances`, or -1. `waiting` is set while a search has yet to reach a node that has a place.
 */
export function widenSearches(
  task: i32,
  chunk: i32,
  offsets: usize,
  neighbours: usize,
  first: i32,
  size: i32,
  reached: usize,
  next: usize,
  columns: usize,
  distances: usize,
  stride: i32,
  level: i32,
  waiting: usize,
): void {
  const last = min(size, (task + 1) * chunk);
  let everywhere = i32x4.splat(-1);
  for (let i = task * chunk; i < last; i++) {
    const before = v128.load(at16(reached, i));
    const end = v128.any_true(v128.not(before)) ? intAt(offsets, first + i + 1) : 0;
    let searches = before;
    for (let entry = intAt(offsets, first + i); entry < end; entry++) {
      searches = v128.or(searches, v128.load(at16(reached, intAt(neighbours, entry) - first)));
    }
    v128.store(at16(next, i), searches);
    const column = intAt(columns, i);
    if (column < 0) continue;
    const fresh = v128.andnot(searches, before);
    noteHops(i64x2.extract_lane(fresh, 0), 0, distances, stride, column, level);
    noteHops(i64x2.extract_lane(fresh, 1), 64, distances, stride, column, level);
    everywhere = v128.and(everywhere, searches);
  }
  if (v128.any_true(v128.not(everywhere))) store<i32>(waiting, 1);
}
