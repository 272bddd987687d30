// The heavy steps of PivotMDS (Brandes and Pich, 2006) on one component, the nodes from `first` to `first + size`.
// `distances` has a row of `stride` 16-bit values for each pivot: the hops to each node, shifted right by `shift`.
import { add, at4, at8, intAt, mul, mulAdd, splat, sub, sumOf, zipHigh, zipLow } from './lanes';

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
  store<i32>(queue, intAt(pivots, task));
  store<u16>(hops + (intAt(pivots, task) << 1), 0);
  for (let head = 0, tail = 1, level = 1; tail < size; level++) {
    const mark = level >> shift;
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
