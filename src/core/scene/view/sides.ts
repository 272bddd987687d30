import type { Projection } from './projection';

/** No node, loop or bend that lies this many pixels beyond the view reaches into it. */
const MARGIN = 128;
/** Looking up fewer nodes than this share of all does not repay the pass. */
const LEAST_SHARE = 0.25;

const known = new WeakMap<Projection, Uint8Array>();

/**
 * For each node, a bit for each side of the view that it lies far beyond. An edge whose ends share a bit is out of
 * sight. These bytes fit the processor's cache, as the positions of a large graph do not.
 */
export function sidesBeyond(projection: Projection, lookUps: number): Uint8Array | undefined {
  if ((2 * lookUps) / projection.positions.length < LEAST_SHARE) return undefined;
  const sides = known.get(projection) ?? findSides(projection);
  known.set(projection, sides);
  return sides;
}

function findSides({ positions, originX, originY, scale, width, height }: Projection): Uint8Array {
  const left = (-MARGIN - originX) / scale;
  const right = (width + MARGIN - originX) / scale;
  const top = (originY + MARGIN) / scale;
  const bottom = (originY - height - MARGIN) / scale;
  const sides = new Uint8Array(positions.length / 2);
  for (let node = 0; node < sides.length; node++) {
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    sides[node] = +(x < left) | (+(x > right) << 1) | (+(y > top) << 2) | (+(y < bottom) << 3);
  }
  return sides;
}
