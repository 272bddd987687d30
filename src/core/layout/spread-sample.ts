import type { Random } from '../random';

/** One number from each of `wanted` equal stretches of those below `size`, or all if there are fewer. */
export function spreadSample(size: number, wanted: number, random: Random): Uint32Array {
  const sample = new Uint32Array(Math.min(size, wanted));
  for (let i = 0, from = 0; i < sample.length; i++) {
    const to = Math.floor(((i + 1) * size) / sample.length);
    sample[i] = from + Math.floor(random() * (to - from));
    from = to;
  }
  return sample;
}
