// Sums over pairs of nodes. `sorted` holds (x, y, charge) strip by strip, and within a strip by x.
// A record of `strips` is (first, end). A stretch of a strip with more than `budget` nodes is sampled at even steps.
import { falloff } from './formulas';
import type { List, Quad, Thread } from './language';

export function noPush(this: Thread): Quad {
  return [0, 0, 0, 0];
}

/** Adds to `pushes` the part of the repulsion within `reach` that the grid leaves out. */
export function addNearPairs(
  this: Thread,
  pushes: List,
  states: List,
  sorted: List,
  strips: List,
  bottom: number,
  stripsPerUnit: number,
  stripCount: number,
  budget: number,
  reach: number,
  gamma: number,
): Quad {
  const id = this.thread.x;
  const own = states[id];
  const push = pushes[id];
  const rim = 1 + reach * reach;
  const atRim = falloff(rim, gamma);
  const slope = (gamma * atRim) / rim;
  const from = own[0] - reach;
  const to = own[0] + reach;
  const lastRow = Math.min(stripCount - 1, (own[1] + reach - bottom) * stripsPerUnit);
  let row = Math.max(0, Math.floor((own[1] - reach - bottom) * stripsPerUnit));
  let x = 0;
  let y = 0;
  while (row <= lastRow) {
    const strip = strips[row];
    let at = strip[0];
    let high = strip[1];
    while (at < high) {
      const middle = at + Math.floor(0.5 * (high - at));
      const probe = sorted[middle];
      if (probe[0] < from) at = middle + 1;
      else high = middle;
    }
    let stride = 1;
    while (at + stride * budget < strip[1]) {
      const ahead = at + stride * budget;
      const scout = sorted[ahead];
      if (scout[0] > to) break;
      stride *= 2;
    }
    at += id - stride * Math.floor(id / stride);
    while (at < strip[1]) {
      const other = sorted[at];
      if (other[0] > to) break;
      const dx = own[0] - other[0];
      const dy = own[1] - other[1];
      const spread = Math.min(rim, 1 + dx * dx + dy * dy);
      const strength = stride * other[2] * (falloff(spread, gamma) - atRim - slope * (rim - spread));
      x += strength * dx;
      y += strength * dy;
      at += stride;
    }
    row += 1;
  }
  return [push[0] + x, push[1] + y, 0, 0];
}

/** Adds to `pushes` the whole repulsion from the nodes from `first` up to `end`. */
export function addAllPairs(
  this: Thread,
  pushes: List,
  states: List,
  nodes: List,
  first: number,
  end: number,
  gamma: number,
): Quad {
  const id = this.thread.x;
  const own = states[id];
  const push = pushes[id];
  let x = 0;
  let y = 0;
  let at = first;
  while (at < end) {
    const other = states[at];
    const node = nodes[at];
    const dx = own[0] - other[0];
    const dy = own[1] - other[1];
    const strength = node[3] * falloff(1 + dx * dx + dy * dy, gamma);
    x += strength * dx;
    y += strength * dy;
    at += 1;
  }
  return [push[0] + x, push[1] + y, 0, 0];
}
