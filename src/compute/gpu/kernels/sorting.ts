// A merge sort of the nodes, by strip and within a strip by x. A record of `keys` is (x, y, strip, node).
import { intervalOf, precedence } from './formulas';
import type { List, Quad, Thread } from './language';

/** Lists the nodes in the order of the last sort, if there was one, which leaves the merges little to do. */
export function keyNodes(
  this: Thread,
  states: List,
  lastKeys: List,
  wasSorted: number,
  bottom: number,
  stripsPerUnit: number,
  stripCount: number,
): Quad {
  const rank = this.thread.x;
  const last = lastKeys[rank];
  const id = wasSorted > 0 ? last[3] : rank;
  const own = states[id];
  return [own[0], own[1], intervalOf((own[1] - bottom) * stripsPerUnit, stripCount), id];
}

/**
 * Merges sorted runs in pairs. Each thread finds by bisection how many of the records before its own come from the first
 * run. Its first guess is as many as can, which is right wherever the runs do not overlap. `perPair` is 1 / (2 · run).
 */
export function mergeRuns(this: Thread, keys: List, count: number, run: number, perPair: number): Quad {
  const rank = this.thread.x;
  const first = 2 * run * Math.floor(rank * perPair);
  const second = Math.min(count, first + run);
  const end = Math.min(count, second + run);
  const before = rank - first;
  let low = Math.max(0, before - (end - second));
  let high = Math.min(before, second - first);
  let guess = high - 1;
  while (low < high) {
    const taken = first + guess;
    const passed = second + (before - 1 - guess);
    const key = keys[taken];
    const rival = keys[passed];
    if (precedence(rival, key) > 0) high = guess;
    else low = guess + 1;
    guess = low + Math.floor(0.5 * (high - low));
  }
  const inFirst = Math.min(first + low, second - 1);
  const inSecond = Math.min(second + (before - low), end - 1);
  const ofFirst = keys[inFirst];
  const ofSecond = keys[inSecond];
  if (first + low >= second) return ofSecond;
  if (second + (before - low) < end && precedence(ofSecond, ofFirst) > 0) return ofSecond;
  return ofFirst;
}

/** Fills the `strips` of pairs.ts. */
export function findStrips(this: Thread, keys: List, count: number): Quad {
  const strip = this.thread.x;
  let first = 0;
  let end = 0;
  let side = 0;
  while (side < 2) {
    first = end;
    let high = count;
    while (end < high) {
      const middle = end + Math.floor(0.5 * (high - end));
      const key = keys[middle];
      if (key[2] < strip + side) end = middle + 1;
      else high = middle;
    }
    side += 1;
  }
  return [first, end, 0, 0];
}

/** Fills the `sorted` of pairs.ts. */
export function gatherCharges(this: Thread, keys: List, nodes: List): Quad {
  const rank = this.thread.x;
  const key = keys[rank];
  const node = nodes[key[3]];
  return [key[0], key[1], node[3], 0];
}
