import type { Positions } from '../graph/graph';

export interface Box {
  left: number;
  bottom: number;
  right: number;
  top: number;
}

/** The box around the nodes from `first` up to `end`. Unknown positions are passed over. */
export function boxAround(positions: Positions, first = 0, end = positions.length / 2): Box {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let node = first; node < end; node++) {
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  return { left, bottom, right, top };
}

export function longerSide({ left, bottom, right, top }: Box): number {
  return Math.max(right - left, top - bottom);
}
