// Onto the grid and off it. A record is two complex numbers. On the Lagrange grid they are one point's three sums, with
// the weights x, y and 1; on the linear grid they are two points side by side. See pairs.ts for `sorted` and `strips`.
import { basis, intervalOf, quotient, tent } from './formulas';
import type { List, Quad, Plane, Thread } from './language';

/**
 * Each record gathers the nodes that touch it. A strip is a row of intervals, and `perUnit` counts those. The linear
 * grid has an `order` of 0, and cells for intervals. `slack` covers the rounding of an interval's borders.
 */
export function spreadCharges(
  this: Thread,
  sorted: List,
  strips: List,
  stripCount: number,
  slack: number,
  budget: number,
  left: number,
  bottom: number,
  perUnit: number,
  across: number,
  centreX: number,
  centreY: number,
  order: number,
): Quad {
  const column = this.thread.x;
  const row = this.thread.y;
  const interval = order > 0 ? quotient(column, order) : 2 * column;
  const from = left + (order > 0 ? interval : interval - 1) / perUnit - slack;
  const to = left + (order > 0 ? interval + 1 : interval + 2) / perUnit + slack;
  const lastBand = order > 0 ? quotient(row, order) : Math.min(row, stripCount - 1);
  let band = order > 0 ? lastBand : Math.max(0, row - 1);
  let first = 0;
  let second = 0;
  let third = 0;
  while (band <= lastBand) {
    const strip = strips[band];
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
    while (at < strip[1]) {
      const node = sorted[at];
      if (node[0] > to) break;
      const u = (node[0] - left) * perUnit;
      const v = (node[1] - bottom) * perUnit;
      const charge = node[2] * Math.min(stride, strip[1] - at);
      if (order === 0) {
        first += charge * tent(v - row) * tent(u - interval);
        third += charge * tent(v - row) * tent(u - interval - 1);
      } else if (intervalOf(u, across) === interval) {
        const alongX = basis(u - interval, column - order * interval, order);
        const share = charge * alongX * basis(v - band, row - order * band, order);
        first += share * (node[0] - centreX);
        second += share * (node[1] - centreY);
        third += share;
      }
      at += stride;
    }
    band += 1;
  }
  return [first, second, third, 0];
}

/** After the convolution, each complex number is the push at its point. */
export function interpolateLinear(
  this: Thread,
  states: List,
  values: Plane,
  left: number,
  bottom: number,
  perUnit: number,
  across: number,
  up: number,
): Quad {
  const id = this.thread.x;
  const own = states[id];
  const u = (own[0] - left) * perUnit;
  const v = (own[1] - bottom) * perUnit;
  const column = intervalOf(u, across);
  const lower = intervalOf(v, up);
  const upper = lower + 1;
  let pair = Math.floor(0.5 * column);
  let x = 0;
  let y = 0;
  while (2 * pair <= column + 1) {
    const below = values[lower][pair];
    const above = values[upper][pair];
    const even = tent(u - 2 * pair);
    const odd = tent(u - 2 * pair - 1);
    x += (upper - v) * (even * below[0] + odd * below[2]) + (v - lower) * (even * above[0] + odd * above[2]);
    y += (upper - v) * (even * below[1] + odd * below[3]) + (v - lower) * (even * above[1] + odd * above[3]);
    pair += 1;
  }
  return [x, y, 0, 0];
}

/** The push on node i is xᵢ·ΣK − ΣK·xⱼ, with x measured from the grid's centre. */
export function interpolateLagrange(
  this: Thread,
  states: List,
  values: Plane,
  left: number,
  bottom: number,
  perUnit: number,
  across: number,
  up: number,
  centreX: number,
  centreY: number,
  order: number,
): Quad {
  const id = this.thread.x;
  const own = states[id];
  const u = (own[0] - left) * perUnit;
  const v = (own[1] - bottom) * perUnit;
  const interval = intervalOf(u, across);
  const band = intervalOf(v, up);
  let x = 0;
  let y = 0;
  let point = 0;
  while (point < order * order) {
    const j = quotient(point, order);
    const i = point - order * j;
    const row = order * band + j;
    const column = order * interval + i;
    const sums = values[row][column];
    const share = basis(u - interval, i, order) * basis(v - band, j, order);
    x += share * ((own[0] - centreX) * sums[2] - sums[0]);
    y += share * ((own[1] - centreY) * sums[2] - sums[1]);
    point += 1;
  }
  return [x, y, 0, 0];
}
