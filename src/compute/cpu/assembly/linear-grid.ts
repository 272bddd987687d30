// Bilinear interpolation onto and off a grid of complex numbers, in rows of `columns`. The real part takes the charge;
// after the convolution, the real and imaginary parts are the push along x and y.
import { add, at16, at8, cellIndex, intAt, mul, mulAdd, splat, sub, swapHalves } from './lanes';

/** From a point's x, y, x, y in cells: the weights of the left and right grid points, each twice. */
function across(offset: v128): v128 {
  return mulAdd(v128.shuffle<f32>(offset, offset, 0, 0, 0, 0), f32x4(-1, -1, 1, 1), f32x4(1, 1, 0, 0));
}

function upwards(offset: v128): v128 {
  return v128.shuffle<f32>(offset, offset, 1, 1, 1, 1);
}

function twice(x: f32, y: f32): v128 {
  return f32x4(x, y, x, y);
}

function cornerOf(values: usize, columns: i32, cell: v128): usize {
  return at8(values, i32x4.extract_lane(cell, 1) * columns + i32x4.extract_lane(cell, 0));
}

/**
 * A band is `stripsPerBand` strips, two cells high. It also touches the first row of the next band, so even and odd
 * bands run in turn.
 */
export function spreadLinear(
  task: i32,
  parity: i32,
  stripsPerBand: i32,
  stripCount: i32,
  stripStarts: usize,
  records: usize,
  values: usize,
  left: f32,
  bottom: f32,
  cell: f32,
  columns: i32,
  rows: i32,
): void {
  const band = 2 * task + parity;
  const origin = twice(left, bottom);
  const lastCell = twice(<f32>(columns - 2), <f32>min(rows - 2, 2 * band + 1));
  const firstCell = i32x4(0, 2 * band, 0, 2 * band);
  const perUnit = splat(1 / cell);
  const end = at16(records, intAt(stripStarts, min(stripCount, (band + 1) * stripsPerBand)));
  for (let record = at16(records, intAt(stripStarts, band * stripsPerBand)); record < end; record += 16) {
    const point = mul(sub(v128.load64_splat(record), origin), perUnit);
    const index = i32x4.max_s(firstCell, cellIndex(point, lastCell));
    const offset = sub(point, f32x4.convert_i32x4_s(index));
    const charge = mul(across(offset), v128.and(v128.load32_splat(record, 8), i32x4(-1, 0, -1, 0)));
    const upperShare = mul(charge, upwards(offset));
    const lower = cornerOf(values, columns, index);
    const upper = at8(lower, columns);
    v128.store(lower, add(v128.load(lower), sub(charge, upperShare)));
    v128.store(upper, add(v128.load(upper), upperShare));
  }
}

export function interpolateLinear(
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
): void {
  const origin = twice(left, bottom);
  const lastCell = twice(<f32>(columns - 2), <f32>(rows - 2));
  const perUnit = splat(1 / cell);
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const point = mul(sub(v128.load64_splat(at8(positions, node)), origin), perUnit);
    const index = cellIndex(point, lastCell);
    const offset = sub(point, f32x4.convert_i32x4_s(index));
    const corner = cornerOf(values, columns, index);
    const lower = v128.load(corner);
    const upper = v128.load(at8(corner, columns));
    const push = mul(mulAdd(sub(upper, lower), upwards(offset), lower), across(offset));
    v128.store64_lane(at8(farPushes, node), add(push, swapHalves(push)), 0);
  }
}
