// Stockham's self-sorting FFT on four independent sequences at once, for lengths of the form 2^a·3^b.
// An element is 32 bytes: the four real parts, then the four imaginary parts.
// `twiddles` holds the cosine and sine of −2πk / length for each k.
import { add, at8, mul, mulAdd, splat, sub } from './lanes';

export const ELEMENT: usize = 32;
const SIN_60: f32 = 0.8660254;

export function elementAt(line: usize, index: i32): usize {
  return line + ((<usize>index) << 5);
}

export function real(element: usize): v128 {
  return v128.load(element);
}

export function imaginary(element: usize): v128 {
  return v128.load(element, 16);
}

export function put(element: usize, re: v128, im: v128): void {
  v128.store(element, re);
  v128.store(element, im, 16);
}

/** The first butterfly of each pass turns by nothing, and is compiled without the turn. */
function putTurned(element: usize, re: v128, im: v128, twiddles: usize, turn: i32, turned: bool): void {
  if (turned) {
    const cos = v128.load32_splat(at8(twiddles, turn));
    const sin = v128.load32_splat(at8(twiddles, turn), 4);
    put(element, sub(mul(re, cos), mul(im, sin)), mulAdd(re, sin, mul(im, cos)));
  } else {
    put(element, re, im);
  }
}

function butterfly2(from: usize, apart: usize, to: usize, gap: usize, twiddles: usize, turn: i32, turned: bool): void {
  const aRe = real(from);
  const aIm = imaginary(from);
  const bRe = real(from + apart);
  const bIm = imaginary(from + apart);
  put(to, add(aRe, bRe), add(aIm, bIm));
  putTurned(to + gap, sub(aRe, bRe), sub(aIm, bIm), twiddles, turn, turned);
}

function butterfly3(from: usize, apart: usize, to: usize, gap: usize, twiddles: usize, turn: i32, turned: bool): void {
  const b = from + apart;
  const c = b + apart;
  const sumRe = add(real(b), real(c));
  const sumIm = add(imaginary(b), imaginary(c));
  const crossRe = mul(sub(imaginary(b), imaginary(c)), splat(SIN_60));
  const crossIm = mul(sub(real(c), real(b)), splat(SIN_60));
  const midRe = mulAdd(sumRe, splat(-0.5), real(from));
  const midIm = mulAdd(sumIm, splat(-0.5), imaginary(from));
  put(to, add(real(from), sumRe), add(imaginary(from), sumIm));
  putTurned(to + gap, add(midRe, crossRe), add(midIm, crossIm), twiddles, turn, turned);
  putTurned(to + 2 * gap, sub(midRe, crossRe), sub(midIm, crossIm), twiddles, 2 * turn, turned);
}

function butterfly4(from: usize, apart: usize, to: usize, gap: usize, twiddles: usize, turn: i32, turned: bool): void {
  const b = from + apart;
  const c = b + apart;
  const d = c + apart;
  const evenRe = add(real(from), real(c));
  const evenIm = add(imaginary(from), imaginary(c));
  const restRe = sub(real(from), real(c));
  const restIm = sub(imaginary(from), imaginary(c));
  const oddRe = add(real(b), real(d));
  const oddIm = add(imaginary(b), imaginary(d));
  const crossRe = sub(imaginary(b), imaginary(d));
  const crossIm = sub(real(d), real(b));
  put(to, add(evenRe, oddRe), add(evenIm, oddIm));
  putTurned(to + gap, add(restRe, crossRe), add(restIm, crossIm), twiddles, turn, turned);
  putTurned(to + 2 * gap, sub(evenRe, oddRe), sub(evenIm, oddIm), twiddles, 2 * turn, turned);
  putTurned(to + 3 * gap, sub(restRe, crossRe), sub(restIm, crossIm), twiddles, 3 * turn, turned);
}

function butterfly(
  radix: i32,
  from: usize,
  apart: usize,
  to: usize,
  gap: usize,
  table: usize,
  turn: i32,
  turned: bool,
): void {
  if (radix == 4) butterfly4(from, apart, to, gap, table, turn, turned);
  else if (radix == 3) butterfly3(from, apart, to, gap, table, turn, turned);
  else butterfly2(from, apart, to, gap, table, turn, turned);
}

function runPass(radix: i32, source: usize, target: usize, length: i32, stride: i32, twiddles: usize): void {
  const part = length / radix;
  const apart = <usize>part * ELEMENT;
  const gap = <usize>stride * ELEMENT;
  for (let q: usize = 0; q < gap; q += ELEMENT)
    butterfly(radix, source + q, apart, target + q, gap, twiddles, 0, false);
  for (let turn = stride; turn < part; turn += stride) {
    const from = elementAt(source, turn);
    const to = elementAt(target, turn * radix);
    for (let q: usize = 0; q < gap; q += ELEMENT) butterfly(radix, from + q, apart, to + q, gap, twiddles, turn, true);
  }
}

/** Transforms `line`, with `spare` as room to work in, and gives whichever of the two holds the result. */
export function transform(line: usize, spare: usize, length: i32, twiddles: usize): usize {
  let source = line;
  let target = spare;
  for (let stride = 1; stride < length;) {
    const rest = length / stride;
    if (rest % 4 == 0) {
      runPass(4, source, target, length, stride, twiddles);
      stride *= 4;
    } else if (rest % 3 == 0) {
      runPass(3, source, target, length, stride, twiddles);
      stride *= 3;
    } else {
      runPass(2, source, target, length, stride, twiddles);
      stride *= 2;
    }
    const written = target;
    target = source;
    source = written;
  }
  return source;
}
