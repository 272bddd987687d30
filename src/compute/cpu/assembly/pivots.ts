// The heavy steps of PivotMDS (Brandes and Pich, 2006) on one component of `size` nodes, once hops.ts has measured it.
import { hopsAt } from './hops';
import { add, at4, at8, mul, mulAdd, splat, sub, sumOf, zipHigh, zipLow } from './lanes';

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
