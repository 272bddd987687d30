// A copy of one component, the nodes from `first` to `first + size`, that is quick to search from any of its nodes.
//
// The front of a search in a mesh is a long, thin line. Numbered breadth first from another node, each node of it lies
// in a different page of memory. So the nodes are ranked in compact tiles, which the front takes many steps to cross.
//
// A node's row is four words of `rows`: its neighbours' ranks, and its own where it has fewer, so that a search need not
// branch on the degree. With more, the fourth word is ~i, and the rest are in `overflow` from i on, the last as ~rank.
import { at16, at4, intAt } from './lanes';

const TILE = 512;

/** The one task grows each tile breadth first, from the first node that is in none. `order` is the inverse of `ranks`. */
export function rankInTiles(
  task: i32,
  offsets: usize,
  neighbours: usize,
  first: i32,
  size: i32,
  ranks: usize,
  order: usize,
): void {
  memory.fill(ranks, 0xff, size << 2);
  for (let seed = 0, tail = 0; seed < size; seed++) {
    if (intAt(ranks, seed) >= 0) continue;
    store<i32>(at4(ranks, seed), tail);
    store<i32>(at4(order, tail), seed);
    for (let head = tail, full = tail++ + TILE; head < tail && tail < full; head++) {
      const node = first + intAt(order, head);
      for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
        const neighbour = intAt(neighbours, entry) - first;
        const known = intAt(ranks, neighbour);
        store<i32>(at4(order, tail), neighbour);
        store<i32>(at4(ranks, neighbour), min<u32>(known, tail));
        tail += known >>> 31;
      }
    }
  }
}

/** The rest of each row takes the places in `overflow` that it has in `neighbours`. */
export function writeTiledRows(
  task: i32,
  chunk: i32,
  offsets: usize,
  neighbours: usize,
  first: i32,
  size: i32,
  ranks: usize,
  rows: usize,
  overflow: usize,
): void {
  const last = min(size, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const start = intAt(offsets, first + node);
    const degree = intAt(offsets, first + node + 1) - start;
    const row = at16(rows, intAt(ranks, node));
    for (let i = 0; i < 4; i++) {
      const neighbour = select<i32>(intAt(neighbours, start + i) - first, node, i < degree);
      store<i32>(at4(row, i), intAt(ranks, neighbour));
    }
    if (degree <= 4) continue;
    const rest = start - intAt(offsets, first);
    store<i32>(row, ~(rest + 3), 12);
    for (let i = 3; i < degree; i++) {
      const rank = intAt(ranks, intAt(neighbours, start + i) - first);
      store<i32>(at4(overflow, rest + i), i + 1 < degree ? rank : ~rank);
    }
  }
}
