import { sharedArray } from '../../shared-array';

/** A class stands out fully once it is this many times rarer than the commonest, and than all edges together. */
const FULL_RARITY = 8;

/**
 * How much each edge must stand out, from 0 to 255, so that a rare colour does not drown in a common one. An edge of
 * class -1 has no value, and never stands out. Nothing where no class is rare.
 */
export function salienceOf(classes: Int32Array | Int8Array, shown?: Uint8Array): Uint8Array | undefined {
  const counts = new Map<number, number>();
  for (let edge = 0; edge < classes.length; edge++) {
    if (shown?.[edge] !== 0) counts.set(classes[edge], (counts.get(classes[edge]) ?? 0) + 1);
  }
  const rarestFirst = [...counts].sort((a, b) => a[1] - b[1]);
  const total = rarestFirst.reduce((sum, [, count]) => sum + count, 0);
  const commonest = rarestFirst.at(-1)?.[1] ?? 0;
  const levels = new Map<number, number>();
  // Many small classes can be most of the edges together, and then they cannot all stand out.
  let asRare = 0;
  for (const [which, count] of rarestFirst) {
    if (which < 0) continue;
    asRare += count;
    const rarity = Math.min(commonest / count, total / asRare, FULL_RARITY);
    if (rarity > 1) levels.set(which, Math.round((255 * Math.log(rarity)) / Math.log(FULL_RARITY)));
  }
  if (levels.size === 0) return undefined;
  const salience = sharedArray(Uint8Array, classes.length);
  for (let edge = 0; edge < classes.length; edge++) salience[edge] = levels.get(classes[edge]) ?? 0;
  return salience;
}
