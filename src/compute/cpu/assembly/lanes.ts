// Small operations on vectors of four 32-bit lanes.

/** Adding this to a float under 2²² leaves its nearest integer in the low bits, far quicker than a conversion. */
const ROUNDER: f32 = 12582912;

export function splat(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** a·b + c */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

/** 1 + dx² + dy², the base of every t-force. */
export function spreadOf(dx: v128, dy: v128): v128 {
  return mulAdd(dx, dx, mulAdd(dy, dy, splat(1)));
}

/** Lanes 0 and 2 of a, then of b: the x of four points. */
export function evens(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 2, 4, 6);
}

/** Lanes 1 and 3 of a, then of b: the y of four points. */
export function odds(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 1, 3, 5, 7);
}

export function zipLow(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 0, 4, 1, 5);
}

export function zipHigh(a: v128, b: v128): v128 {
  return v128.shuffle<f32>(a, b, 2, 6, 3, 7);
}

export function lowHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 0, 2);
}

export function highHalves(a: v128, b: v128): v128 {
  return v128.shuffle<f64>(a, b, 1, 3);
}

export function swapHalves(a: v128): v128 {
  return v128.shuffle<f64>(a, a, 1, 0);
}

export function swapPairs(a: v128): v128 {
  return v128.shuffle<f32>(a, a, 1, 0, 3, 2);
}

export function sumOf(a: v128): f32 {
  const halves = add(a, swapHalves(a));
  return f32x4.extract_lane(add(halves, swapPairs(halves)), 0);
}

/** The least lane, in every lane. */
export function least(a: v128): v128 {
  const halves = f32x4.pmin(a, swapHalves(a));
  return f32x4.pmin(halves, swapPairs(halves));
}

/** The greatest lane, in every lane. */
export function greatest(a: v128): v128 {
  const halves = f32x4.pmax(a, swapHalves(a));
  return f32x4.pmax(halves, swapPairs(halves));
}

/** Two pairs of floats, from two addresses. */
export function loadPairs(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** Each lane held between 0 and `last`, NaN too, and rounded to the nearest integer. */
export function nearestIndex(value: v128, last: v128): v128 {
  const held = f32x4.pmin(last, f32x4.pmax(splat(0), value));
  return i32x4.sub(add(held, splat(ROUNDER)), splat(ROUNDER));
}

/** The cell of side 1 that holds each lane, between 0 and `last`. A value on a border may go to either side. */
export function cellIndex(value: v128, last: v128): v128 {
  return nearestIndex(sub(value, splat(0.5)), last);
}

/** The address of an item in an array of 4-byte items. */
export function at4(array: usize, index: i32): usize {
  return array + ((<usize>index) << 2);
}

export function at8(array: usize, index: i32): usize {
  return array + ((<usize>index) << 3);
}

export function at16(array: usize, index: i32): usize {
  return array + ((<usize>index) << 4);
}

export function intAt(array: usize, index: i32): i32 {
  return load<i32>(at4(array, index));
}

export function doubleAt(array: usize, index: i32): f64 {
  return load<f64>(at8(array, index));
}
