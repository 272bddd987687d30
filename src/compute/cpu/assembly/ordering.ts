// Numbers nodes breadth first, as core/graph/renumber.ts does. `order` is the queue, and `ranks` its inverse, or -1.
// Most of the time goes in cache misses on rows and ranks, so threads fetch those for a wide stretch of the queue, and
// only the numbering of new nodes is left to one. The words of `state` are below.
import { at4, intAt } from './lanes';

const HEAD = 0;
const TAIL = 1;
const ROOT = 2;
const COMPONENTS = 3;

function degreeOf(offsets: usize, node: i32): i32 {
  return intAt(offsets, node + 1) - intAt(offsets, node);
}

function rankOf(node: i32, order: usize, ranks: usize, state: usize): i32 {
  const known = intAt(ranks, node);
  if (known >= 0) return known;
  const rank = intAt(state, TAIL);
  store<i32>(at4(order, rank), node);
  store<i32>(at4(ranks, node), rank);
  store<i32>(at4(state, TAIL), rank + 1);
  return rank;
}

/** Writes the row of the node at this place in the queue. A neighbour with no rank yet is written as ~neighbour. */
function copyRow(
  place: i32,
  givenOffsets: usize,
  givenNeighbours: usize,
  givenWeights: usize,
  order: usize,
  ranks: usize,
  offsets: usize,
  neighbours: usize,
  weights: usize,
): void {
  const shift = intAt(givenOffsets, intAt(order, place)) - intAt(offsets, place);
  for (let entry = intAt(offsets, place), end = intAt(offsets, place + 1); entry < end; entry++) {
    const neighbour = intAt(givenNeighbours, entry + shift);
    const rank = intAt(ranks, neighbour);
    store<i32>(at4(neighbours, entry), select<i32>(~neighbour, rank, rank < 0));
    if (weights) store<f32>(at4(weights, entry), load<f32>(at4(givenWeights, entry + shift)));
  }
}

/** Writes the degrees of the nodes from `head` up to `end` of the queue, each in the entry of `offsets` after its own. */
export function measureRows(
  task: i32,
  chunk: i32,
  head: i32,
  end: i32,
  givenOffsets: usize,
  order: usize,
  offsets: usize,
): void {
  const last = min(end, head + (task + 1) * chunk);
  for (let place = head + task * chunk; place < last; place++) {
    store<i32>(at4(offsets, place + 1), degreeOf(givenOffsets, intAt(order, place)));
  }
}

export function copyRows(
  task: i32,
  chunk: i32,
  head: i32,
  end: i32,
  givenOffsets: usize,
  givenNeighbours: usize,
  givenWeights: usize,
  order: usize,
  ranks: usize,
  offsets: usize,
  neighbours: usize,
  weights: usize,
): void {
  const last = min(end, head + (task + 1) * chunk);
  for (let place = head + task * chunk; place < last; place++) {
    copyRow(place, givenOffsets, givenNeighbours, givenWeights, order, ranks, offsets, neighbours, weights);
  }
}

/**
 * The one task ranks the new neighbours in the rows up to `end`, and then searches on by itself, a row at a time, until
 * `wide` nodes wait or none is left. It notes where each component starts.
 */
export function searchAlone(
  task: i32,
  end: i32,
  wide: i32,
  nodeCount: i32,
  givenOffsets: usize,
  givenNeighbours: usize,
  givenWeights: usize,
  order: usize,
  ranks: usize,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  starts: usize,
  state: usize,
): void {
  for (let head = intAt(state, HEAD); ; end++) {
    for (let entry = intAt(offsets, head), stop = intAt(offsets, end); entry < stop; entry++) {
      const neighbour = intAt(neighbours, entry);
      if (neighbour < 0) store<i32>(at4(neighbours, entry), rankOf(~neighbour, order, ranks, state));
    }
    store<i32>(at4(state, HEAD), (head = end));
    if (head == nodeCount || intAt(state, TAIL) - head >= wide) return;
    if (head == intAt(state, TAIL)) {
      let root = intAt(state, ROOT);
      while (intAt(ranks, root) >= 0) root++;
      store<i32>(at4(state, ROOT), root);
      store<i32>(at4(starts, intAt(state, COMPONENTS)), rankOf(root, order, ranks, state));
      store<i32>(at4(state, COMPONENTS), intAt(state, COMPONENTS) + 1);
    }
    store<i32>(at4(offsets, head + 1), intAt(offsets, head) + degreeOf(givenOffsets, intAt(order, head)));
    copyRow(head, givenOffsets, givenNeighbours, givenWeights, order, ranks, offsets, neighbours, weights);
  }
}
