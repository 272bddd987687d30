// What the host reads, made as small as it can be.
import { laneOf, recordOf } from './formulas';
import type { List, Quad, Thread } from './language';

/**
 * The box (left, bottom, right, top) around every `groups`-th item, of states or of such boxes. A device's min and max
 * may drop a NaN, so it is carried into `left` by a product with `zero`, which no compiler can know to be 0.
 */
export function encloseGroups(
  this: Thread,
  items: List,
  count: number,
  groups: number,
  areBoxes: number,
  zero: number,
): Quad {
  let at = this.thread.x;
  const start = items[at];
  let left = start[0];
  let bottom = start[1];
  let right = start[0];
  let top = start[1];
  let fault = 0;
  while (at < count) {
    const item = items[at];
    const farX = areBoxes > 0 ? item[2] : item[0];
    const farY = areBoxes > 0 ? item[3] : item[1];
    left = Math.min(left, item[0]);
    bottom = Math.min(bottom, item[1]);
    right = Math.max(right, farX);
    top = Math.max(top, farY);
    fault += zero * (item[0] + item[1]);
    at += groups;
  }
  return [left + fault, bottom, right, top];
}

/** Two positions to a record, which halves what is read back. */
export function packPositions(this: Thread, states: List, lastNode: number): Quad {
  const even = 2 * this.thread.x;
  const odd = Math.min(even + 1, lastNode);
  const first = states[even];
  const second = states[odd];
  return [first[0], first[1], second[0], second[1]];
}

/** The same for some nodes, of which `picks` has four to a record. */
export function pickPositions(this: Thread, states: List, picks: List): Quad {
  const even = 2 * this.thread.x;
  const at = recordOf(even);
  const four = picks[at];
  const firstId = laneOf(four, even);
  const secondId = laneOf(four, even + 1);
  const first = states[firstId];
  const second = states[secondId];
  return [first[0], first[1], second[0], second[1]];
}
