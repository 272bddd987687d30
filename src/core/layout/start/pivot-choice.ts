import type { Adjacency } from '../../graph/adjacency';
import type { Random } from '../../random';
import type { Component } from './pivot-kernels';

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

/** In breadth-first numbering, the last node is the farthest from the first, and no path is twice as long as that. */
export function componentOf({ offsets, neighbours }: Adjacency, first: number, end: number): Component {
  let mostHops = 0;
  for (let node = end - 1; node > first; mostHops += 2) {
    for (let at = offsets[node], stop = offsets[node + 1]; at < stop; at++) node = Math.min(node, neighbours[at]);
    if (mostHops >= end - first) break;
  }
  return { first, size: end - first, mostHops };
}
