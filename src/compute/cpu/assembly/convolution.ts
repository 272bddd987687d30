// Circular convolution of a complex grid, zero-padded to `width` × `height`, in three sweeps: rows forward; columns
// forward, times the kernel's spectrum, and back; rows back. A task takes four rows or four columns.
//
// Between sweeps the data lies in `blocks`: for each group of four columns, one FFT element for each row. The inverse
// is the forward transform with real and imaginary parts swapped before and after.
// Each thread has `scratchBytes` of `scratch` to itself, room for two lines.
import { falloff, falloffSlope } from './falloff';
import { ELEMENT, elementAt, imaginary, put, real, transform } from './fft';
import { add, evens, highHalves, loadPairs, lowHalves, mul, mulAdd, odds, splat, spreadOf, sub } from './lanes';
import { zipHigh, zipLow } from './lanes';

/** Turns four vectors, one an element, into their transpose. */
function transposeLanes(from: usize, to: usize): void {
  const a = v128.load(from);
  const b = v128.load(from, 32);
  const c = v128.load(from, 64);
  const d = v128.load(from, 96);
  v128.store(to, lowHalves(zipLow(a, b), zipLow(c, d)));
  v128.store(to, highHalves(zipLow(a, b), zipLow(c, d)), 32);
  v128.store(to, lowHalves(zipHigh(a, b), zipHigh(c, d)), 64);
  v128.store(to, highHalves(zipHigh(a, b), zipHigh(c, d)), 96);
}

function transpose(from: usize, to: usize): void {
  transposeLanes(from, to);
  transposeLanes(from + 16, to + 16);
}

function storeRows(line: usize, blocks: usize, firstRow: i32, blockRows: i32, width: i32): void {
  for (let column = 0; column < width; column += 4) {
    transpose(elementAt(line, column), elementAt(blocks, (column >> 2) * blockRows + firstRow));
  }
}

/** `values` has a complex number every `pointBytes`, and room for `blockRows` rows, a multiple of four. */
export function transformRows(
  task: i32,
  thread: i32,
  scratch: usize,
  scratchBytes: i32,
  values: usize,
  pointBytes: i32,
  columns: i32,
  blocks: usize,
  blockRows: i32,
  width: i32,
  rowTwiddles: usize,
): void {
  const line = scratch + thread * scratchBytes;
  const rowBytes = <usize>(columns * pointBytes);
  for (let column = 0, point = values + 4 * task * rowBytes; column < columns; column++, point += pointBytes) {
    const lower = loadPairs(point, point + rowBytes);
    const upper = loadPairs(point + 2 * rowBytes, point + 3 * rowBytes);
    put(elementAt(line, column), evens(lower, upper), odds(lower, upper));
  }
  memory.fill(elementAt(line, columns), 0, <usize>(width - columns) * ELEMENT);
  storeRows(transform(line, elementAt(line, width), width, rowTwiddles), blocks, 4 * task, blockRows, width);
}

export function filterColumns(
  task: i32,
  thread: i32,
  scratch: usize,
  scratchBytes: i32,
  blocks: usize,
  blockRows: i32,
  spectrum: usize,
  height: i32,
  columnTwiddles: usize,
): void {
  const line = scratch + thread * scratchBytes;
  const spare = elementAt(line, height);
  const block = elementAt(blocks, task * blockRows);
  memory.copy(line, block, <usize>blockRows * ELEMENT);
  memory.fill(elementAt(line, blockRows), 0, <usize>(height - blockRows) * ELEMENT);
  const waves = transform(line, spare, height, columnTwiddles);
  for (let row = 0; row < height; row++) {
    const wave = elementAt(waves, row);
    const gain = elementAt(spectrum, task * height + row);
    const re = sub(mul(real(wave), real(gain)), mul(imaginary(wave), imaginary(gain)));
    const im = mulAdd(real(wave), imaginary(gain), mul(imaginary(wave), real(gain)));
    put(elementAt(line, row), im, re);
  }
  memory.copy(block, transform(line, spare, height, columnTwiddles), <usize>blockRows * ELEMENT);
}

export function restoreRows(
  task: i32,
  thread: i32,
  scratch: usize,
  scratchBytes: i32,
  values: usize,
  pointBytes: i32,
  columns: i32,
  blocks: usize,
  blockRows: i32,
  width: i32,
  rowTwiddles: usize,
): void {
  const line = scratch + thread * scratchBytes;
  for (let column = 0; column < width; column += 4) {
    transpose(elementAt(blocks, (column >> 2) * blockRows + 4 * task), elementAt(line, column));
  }
  const swapped = transform(line, elementAt(line, width), width, rowTwiddles);
  const rowBytes = <usize>(columns * pointBytes);
  for (let column = 0, point = values + 4 * task * rowBytes; column < columns; column++, point += pointBytes) {
    const element = elementAt(swapped, column);
    const lower = zipLow(imaginary(element), real(element));
    const upper = zipHigh(imaginary(element), real(element));
    v128.store64_lane(point, lower, 0);
    v128.store64_lane(point + rowBytes, lower, 1);
    v128.store64_lane(point + 2 * rowBytes, upper, 0);
    v128.store64_lane(point + 3 * rowBytes, upper, 1);
  }
}

/** The signed distance that an index stands for on a circle of `length` cells. */
function wrapped(index: v128, length: i32, cell: f32): v128 {
  const past = f32x4.gt(index, splat(0.5 * <f32>length));
  return mul(sub(index, v128.and(past, splat(<f32>length))), splat(cell));
}

/**
 * Samples the kernel and transforms its rows. It is K itself or, when `directed`, the push (dx + i·dy)·K. Inside
 * `cutoff`, K gives way to its tangent in |d|².
 */
export function transformKernelRows(
  task: i32,
  thread: i32,
  scratch: usize,
  scratchBytes: i32,
  spectrum: usize,
  width: i32,
  height: i32,
  rowTwiddles: usize,
  cell: f32,
  cutoff: f32,
  gamma: f32,
  directed: i32,
): void {
  const line = scratch + thread * scratchBytes;
  const rim = splat(1 + cutoff * cutoff);
  const slope = falloffSlope(rim, gamma);
  const norm = splat(1 / (<f32>width * <f32>height));
  const dy = wrapped(add(splat(4 * <f32>task), f32x4(0, 1, 2, 3)), height, cell);
  for (let column = 0; column < width; column++) {
    const dx = wrapped(splat(<f32>column), width, cell);
    const spread = spreadOf(dx, dy);
    const outer = f32x4.pmax(spread, rim);
    const strength = mul(mulAdd(slope, sub(spread, outer), falloff(outer, gamma, gamma == 2)), norm);
    if (directed) put(elementAt(line, column), mul(strength, dx), mul(strength, dy));
    else put(elementAt(line, column), strength, splat(0));
  }
  storeRows(transform(line, elementAt(line, width), width, rowTwiddles), spectrum, 4 * task, height, width);
}

export function transformKernelColumns(
  task: i32,
  thread: i32,
  scratch: usize,
  scratchBytes: i32,
  spectrum: usize,
  height: i32,
  columnTwiddles: usize,
): void {
  const block = elementAt(spectrum, task * height);
  memory.copy(
    block,
    transform(block, scratch + thread * scratchBytes, height, columnTwiddles),
    <usize>height * ELEMENT,
  );
}

export function clearBytes(task: i32, chunk: i32, bytes: i32, values: usize): void {
  memory.fill(values + task * chunk, 0, min(chunk, bytes - task * chunk));
}
