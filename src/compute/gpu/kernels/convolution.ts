// Circular convolution by FFT, on both complex numbers of each record at once.
import { quotient, smoothFalloff, sumOfQuads, turned, wrapped } from './formulas';
import type { List, Quad, Plane, Thread } from './language';

/** Samples K or, for the linear grid, the push (dx + i·dy)·K at two points side by side. `width` counts points. */
export function sampleFalloff(
  this: Thread,
  width: number,
  height: number,
  cell: number,
  rim: number,
  gamma: number,
  linear: number,
): Quad {
  const column = this.thread.x;
  const row = this.thread.y;
  const dx = cell * wrapped(column * (1 + linear), width);
  const dy = cell * wrapped(row, height);
  const scale = (1 + linear) / (width * height);
  const first = smoothFalloff(1 + dx * dx + dy * dy, rim, gamma) * scale;
  if (linear === 0) return [first, 0, 0, 0];
  const nextDx = cell * wrapped(2 * column + 1, width);
  const second = smoothFalloff(1 + nextDx * nextDx + dy * dy, rim, gamma) * scale;
  return [first * dx, first * dy, second * nextDx, second * dy];
}

/**
 * One stage of Stockham's FFT, of any radix: it joins `radix` transforms of length `span`, which lie `gap` apart, by
 * Horner's rule. Inputs from `filled` on count as zero. `direction` is 1 forward and −1 back.
 *
 * The last stage forward runs along x and is `filtered` by the spectrum. A record's two numbers are the even and odd
 * points of a row, so each of the results takes from both. The Lagrange grid's spectrum has no odd part.
 */
export function transformStage(
  this: Thread,
  values: Plane,
  twiddles: List,
  spectrum: Plane,
  alongX: number,
  span: number,
  radix: number,
  gap: number,
  filled: number,
  direction: number,
  filtered: number,
): Quad {
  const x = this.thread.x;
  const y = this.thread.y;
  const place = alongX > 0 ? x : y;
  const block = quotient(place, span * radix);
  const wave = place - block * span * radix;
  const first = block * span + wave - span * quotient(wave, span);
  const angle = wave * quotient(gap, span);
  const twiddle = twiddles[angle];
  const sine = direction * twiddle[1];
  let at = first + gap * quotient(filled - 1 - first, gap);
  let total: Quad = [0, 0, 0, 0];
  while (at >= 0) {
    const column = alongX > 0 ? at : x;
    const row = alongX > 0 ? y : at;
    const term = values[row][column];
    total = sumOfQuads(turned(total, twiddle[0], sine), term);
    at -= gap;
  }
  if (filtered === 0) return total;
  const gain = spectrum[y][x];
  const delayed = turned(total, twiddle[0], sine);
  const crossed: Quad = [delayed[2], delayed[3], total[0], total[1]];
  return sumOfQuads(turned(total, gain[0], gain[1]), turned(crossed, gain[2], gain[3]));
}
