// The functions that kernels may call.
import type { Quad } from './language';

/** Of whole numbers. The half keeps a driver's inexact division on the right side of a whole result. */
export function quotient(whole: number, divisor: number): number {
  return Math.floor((whole + 0.5) / divisor);
}

/** K, from the spread 1 + |d|². */
export function falloff(spread: number, gamma: number): number {
  return gamma === 2 ? 1 / (spread * spread) : Math.pow(spread, -gamma);
}

/** What the grid carries of K: inside the spread `rim`, its tangent in |d|². */
export function smoothFalloff(spread: number, rim: number, gamma: number): number {
  const outer = Math.max(spread, rim);
  return falloff(outer, gamma) * (1 + (gamma * (outer - spread)) / rim);
}

/** The signed offset that an index stands for on a circle of `size` points. */
export function wrapped(point: number, size: number): number {
  return point > 0.5 * size ? point - size : point;
}

/** The share of a grid point at this many cells from a node, in linear interpolation. */
export function tent(cells: number): number {
  return Math.max(0, 1 - Math.abs(cells));
}

/** The Lagrange polynomial of one point of an interval, at an offset from 0 to 1 across the interval. */
export function basis(offset: number, point: number, order: number): number {
  let weight = 1;
  let other = 0;
  while (other < order) {
    if (other !== point) weight *= (offset * order - 0.5 - other) / (point - other);
    other += 1;
  }
  return weight;
}

/** Which of `count` intervals holds a place that is measured in intervals. */
export function intervalOf(place: number, count: number): number {
  return Math.max(0, Math.min(count - 1, Math.floor(place)));
}

/** Adds the pull of one link to `total`, which is (x, y, stiffness). Both ends are taken at position plus velocity. */
export function withPull(total: Quad, own: Quad, other: Quad, link: Quad, beta: number): Quad {
  const dx = other[0] + other[2] - (own[0] + own[2]);
  const dy = other[1] + other[3] - (own[1] + own[3]);
  const strength = link[2] * (link[1] + beta / (1 + dx * dx + dy * dy));
  return [total[0] + strength * dx, total[1] + strength * dy, total[2] + strength, 0];
}

/** What shortens a vector to at most `limit`. */
export function capping(x: number, y: number, limit: number): number {
  const size = Math.sqrt(x * x + y * y);
  return size > limit ? limit / size : 1;
}

/** Each of a record's two complex numbers, times a complex number. */
export function turned(pair: Quad, re: number, im: number): Quad {
  return [
    pair[0] * re - pair[1] * im,
    pair[0] * im + pair[1] * re,
    pair[2] * re - pair[3] * im,
    pair[2] * im + pair[3] * re,
  ];
}

export function sumOfQuads(a: Quad, b: Quad): Quad {
  return [a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]];
}

/** Of a table with four numbers to a record: the record that holds one of them. */
export function recordOf(index: number): number {
  return Math.floor(0.25 * index);
}

/** The number itself, out of that record. */
export function laneOf(four: Quad, index: number): number {
  const lane = index - 4 * recordOf(index);
  return lane < 2 ? (lane < 1 ? four[0] : four[1]) : lane < 3 ? four[2] : four[3];
}

/** 1 if a record of sorting.ts must come before another, and else 0. */
export function precedence(key: Quad, rival: Quad): number {
  return key[2] < rival[2] || (key[2] === rival[2] && key[0] < rival[0]) ? 1 : 0;
}

/** 2 to a whole power, exactly, which a driver's own function need not give. */
export function powerOfTwo(exponent: number): number {
  let factor = exponent < 0 ? 0.5 : 2;
  let left = Math.abs(exponent);
  let power = 1;
  while (left > 0) {
    const half = Math.floor(0.5 * left);
    if (left > 2 * half) power *= factor;
    if (half > 0) factor *= factor;
    left = half;
  }
  return power;
}

/** The neighbour and the weight in a word of link-words.ts. `perNodeSpan` is 1 / `nodeSpan`. */
export function readLinkWord(word: number, nodeSpan: number, perNodeSpan: number, middle: number, slope: number): Quad {
  // The logarithm may be a little off, so the nearest exponent is taken and then put right.
  const nearest = Math.floor(Math.log2(word) + 0.5);
  const scaled = word * powerOfTwo(-nearest);
  const exponent = scaled < 1 ? nearest - 1 : nearest;
  const mantissa = (scaled < 1 ? 2 * scaled : scaled) * 8388608 - 8388608;
  const aboveNode = nodeSpan * Math.floor(mantissa * perNodeSpan);
  const pattern = middle + slope * (exponent + aboveNode / 8388608);
  const whole = Math.floor(pattern);
  return [mantissa - aboveNode, powerOfTwo(whole) * (1 + pattern - whole), 0, 0];
}
