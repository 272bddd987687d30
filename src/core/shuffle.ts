import { indicesBelow } from './ascending-order';
import type { Random } from './random';

/** `size` distinct numbers below `count`, in random order: the first steps of a Fisher–Yates shuffle. */
export function shuffledIndices(count: number, random: Random, size = count): Uint32Array {
  const indices = indicesBelow(count);
  const drawn = Math.min(size, count);
  for (let at = 0; at < drawn; at++) {
    const other = at + Math.floor(random() * (count - at));
    const index = indices[other];
    indices[other] = indices[at];
    indices[at] = index;
  }
  return drawn < count ? indices.slice(0, drawn) : indices;
}
