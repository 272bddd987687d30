import type { Positions } from '../../graph/graph';

/** The nodes that lie elsewhere than before, and an x and a y for each. */
export interface Moves {
  nodes: Uint32Array;
  to: Float32Array;
}

/** Beyond this share of the nodes, a list of moves saves little over the positions themselves. */
const MOST_MOVED_SHARE = 0.1;

/** Nothing if many nodes have moved. */
export function fewMoves(before: Positions, after: Positions): Moves | undefined {
  if (before.length !== after.length) return undefined;
  const nodes = new Uint32Array(Math.floor((MOST_MOVED_SHARE * after.length) / 2));
  let count = 0;
  for (let at = before === after ? after.length : 0; at < after.length; at += 2) {
    if (before[at] === after[at] && before[at + 1] === after[at + 1]) continue;
    if (count === nodes.length) return undefined;
    nodes[count++] = at >> 1;
  }
  const to = new Float32Array(2 * count);
  for (let at = 0; at < to.length; at++) to[at] = after[2 * nodes[at >> 1] + (at & 1)];
  return { nodes: nodes.slice(0, count), to };
}

/** A copy, or the same array if nothing moves. */
export function withMoves(before: Positions, { nodes, to }: Moves): Positions {
  if (nodes.length === 0) return before;
  const after = before.slice();
  for (let at = 0; at < to.length; at++) after[2 * nodes[at >> 1] + (at & 1)] = to[at];
  return after;
}
