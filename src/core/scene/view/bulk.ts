import type { Positions } from '../../graph/graph';
import type { Box } from '../../layout/box';

/** This share of the nodes on each side may be outliers. Among fewer than `FEWEST_NODES`, none is. */
const TRIMMED_SHARE = 0.01;
const FEWEST_NODES = 30;
/** An outlier lies beyond the box of the other nodes by this share of its longer side. */
const FENCE = 0.15;
/** Outliers are left out only where that enlarges the rest this many times. */
const LEAST_ENLARGEMENT = 1.3;
const EVERYWHERE: Box = { left: -Infinity, right: Infinity, bottom: -Infinity, top: Infinity };

export function longerSideOf({ left, right, bottom, top }: Box): number {
  return Math.max(right - left, top - bottom);
}

/** Around the nodes for which `shown` is not 0 and that lie within the fence. */
export function boundsOfShown(shown: Uint8Array | Uint32Array, positions: Positions, fence = EVERYWHERE): Box {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let node = 0; node < shown.length; node++) {
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    if (shown[node] === 0 || (x >= left && x <= right && y >= bottom && y <= top)) continue;
    if (!(x >= fence.left && x <= fence.right && y >= fence.bottom && y <= fence.top)) continue;
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  return left <= right ? { left, right, bottom, top } : { left: 0, right: 0, bottom: 0, top: 0 };
}

/**
 * The box around all but a few far nodes, which are told by fences around the quantiles of a sample of the points.
 * It is `bounds` itself where there are none.
 */
export function bulkOf(shown: Uint32Array, positions: Positions, sample: Float32Array, bounds: Box): Box {
  const count = sample.length / 2;
  if (count < FEWEST_NODES) return bounds;
  const trimmed = Math.ceil(TRIMMED_SHARE * count);
  const [[left, right], [bottom, top]] = [0, 1].map((axis) => {
    const sorted = sample.filter((_, at) => at % 2 === axis).sort();
    return [sorted[trimmed], sorted[count - 1 - trimmed]];
  });
  const side = longerSideOf({ left, right, bottom, top });
  if (!(side > 0 && longerSideOf(bounds) > LEAST_ENLARGEMENT * side)) return bounds;
  const reach = FENCE * side;
  const fence = { left: left - reach, right: right + reach, bottom: bottom - reach, top: top + reach };
  const bulk = boundsOfShown(shown, positions, fence);
  return longerSideOf(bounds) > LEAST_ENLARGEMENT * longerSideOf(bulk) ? bulk : bounds;
}
