// The paper's ibFFT grid: square intervals of `order` × `order` equally spaced points, with Lagrange interpolation
// inside each. A grid point is one vector of the three sums: weights x, y and 1, and an idle lane. x and y are measured
// from the grid's centre, which keeps the final difference of two large sums accurate.
import { add, at16, at8, cellIndex, intAt, mul, mulAdd, splat, sub } from './lanes';

/** The Lagrange polynomial of one point of an interval, at offsets from 0 to 1 across the interval. */
function basis(offset: v128, point: i32, order: i32): v128 {
  let weight = splat(1);
  const place = mulAdd(offset, splat(<f32>order), splat(-0.5));
  for (let other = 0; other < order; other++) {
    if (other != point) weight = mul(weight, mul(sub(place, splat(<f32>other)), splat(1 / <f32>(point - other))));
  }
  return weight;
}

function weightAt(offset: v128, column: i32, row: i32, order: i32): v128 {
  const alongX = basis(offset, column, order);
  const alongY = basis(offset, row, order);
  return mul(v128.shuffle<f32>(alongX, alongX, 0, 0, 0, 0), v128.shuffle<f32>(alongY, alongY, 1, 1, 1, 1));
}

function firstPoint(values: usize, columns: i32, interval: v128, order: i32): usize {
  return at16(values, (i32x4.extract_lane(interval, 1) * columns + i32x4.extract_lane(interval, 0)) * order);
}

function centreOf(left: f32, bottom: f32, cell: f32, columns: i32, rows: i32): v128 {
  return f32x4(left + 0.5 * cell * <f32>columns, bottom + 0.5 * cell * <f32>rows, 0, 0);
}

/** A task is one row of intervals, which is one strip. */
export function spreadLagrange(
  task: i32,
  stripStarts: usize,
  records: usize,
  values: usize,
  left: f32,
  bottom: f32,
  cell: f32,
  columns: i32,
  rows: i32,
  order: i32,
): void {
  const centre = centreOf(left, bottom, cell, columns, rows);
  const perUnit = splat(1 / (cell * <f32>order));
  const lastInterval = splat(<f32>(columns / order - 1));
  memory.fill(at16(values, task * order * columns), 0, (order * columns) << 4);
  const end = at16(records, intAt(stripStarts, task + 1));
  for (let record = at16(records, intAt(stripStarts, task)); record < end; record += 16) {
    const position = v128.load64_zero(record);
    const point = mul(sub(position, f32x4(left, bottom, 0, 0)), perUnit);
    const interval = i32x4.replace_lane(cellIndex(point, lastInterval), 1, task);
    const offset = sub(point, f32x4.convert_i32x4_s(interval));
    const sums = mul(add(sub(position, centre), f32x4(0, 0, 1, 0)), v128.load32_splat(record, 8));
    const first = firstPoint(values, columns, interval, order);
    if (order == 1) {
      v128.store(first, add(v128.load(first), sums));
      continue;
    }
    for (let row = 0; row < order; row++) {
      for (let column = 0; column < order; column++) {
        const target = at16(first, row * columns + column);
        v128.store(target, mulAdd(sums, weightAt(offset, column, row, order), v128.load(target)));
      }
    }
  }
}

/** The push on node i is xᵢ·ΣK − ΣK·xⱼ. */
export function interpolateLagrange(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  positions: usize,
  farPushes: usize,
  values: usize,
  left: f32,
  bottom: f32,
  cell: f32,
  columns: i32,
  rows: i32,
  order: i32,
): void {
  const centre = centreOf(left, bottom, cell, columns, rows);
  const perUnit = splat(1 / (cell * <f32>order));
  const lastInterval = f32x4(<f32>(columns / order - 1), <f32>(rows / order - 1), 0, 0);
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const position = v128.load64_zero(at8(positions, node));
    const point = mul(sub(position, f32x4(left, bottom, 0, 0)), perUnit);
    const interval = cellIndex(point, lastInterval);
    const offset = sub(point, f32x4.convert_i32x4_s(interval));
    const first = firstPoint(values, columns, interval, order);
    let sums = order == 1 ? v128.load(first) : splat(0);
    for (let row = 0; order > 1 && row < order; row++) {
      for (let column = 0; column < order; column++) {
        sums = mulAdd(v128.load(at16(first, row * columns + column)), weightAt(offset, column, row, order), sums);
      }
    }
    const total = v128.shuffle<f32>(sums, sums, 2, 2, 2, 2);
    v128.store64_lane(at8(farPushes, node), sub(mul(sub(position, centre), total), sums), 0);
  }
}
