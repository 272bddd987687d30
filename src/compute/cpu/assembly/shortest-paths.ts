// Searches for shortest paths from one source. A search lists the nodes in `queue` as it settles them; a node's place
// there is its rank, by which `distances` is indexed. `ranks` is UNREACHED between searches.
import { putInHeap, refillTop, siftUp } from './distance-heap';
import { at16, at4, at8, doubleAt, intAt } from './lanes';
import { prefetchVia } from './prefetch';

export const UNREACHED = 0x7fffffff;
const ROWS_AHEAD = 32;

/**
 * Breadth first. Gives the number of nodes reached. With `steps`, it lists there each edge that lies on a shortest path,
 * as the ranks of its ends, after the number of them.
 */
export function searchByHops(
  source: i32,
  offsets: usize,
  neighbours: usize,
  ranks: usize,
  queue: usize,
  distances: usize,
  steps: usize,
  listsSteps: bool,
): i32 {
  store<i32>(queue, source);
  store<i32>(at4(ranks, source), 0);
  let tail = 1;
  let stepCount = 0;
  for (let head = 0, level: f64 = 0; head < tail; level++) {
    for (const levelEnd = tail; head < levelEnd; head++) {
      if (head % ROWS_AHEAD == 0) {
        // The sum goes to a word that is about to be overwritten.
        const sum = prefetchVia(neighbours, offsets, at4(queue, head), min(tail - head, ROWS_AHEAD));
        store<i32>(at8(distances, head), sum);
      }
      const node = intAt(queue, head);
      store<f64>(at8(distances, head), level);
      for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
        // Without a branch on the data, which would be mispredicted half of the time.
        const neighbour = intAt(neighbours, entry);
        const rank = min(intAt(ranks, neighbour), tail);
        store<i32>(at4(ranks, neighbour), rank);
        store<i32>(at4(queue, tail), neighbour);
        tail += <i32>(rank == tail);
        if (!listsSteps) continue;
        store<i32>(at8(steps, stepCount), head, 8);
        store<i32>(at8(steps, stepCount), rank, 12);
        stepCount += <i32>(rank >= levelEnd);
      }
    }
  }
  if (listsSteps) store<i32>(steps, stepCount);
  return tail;
}

/** Dijkstra's method. Gives the number of nodes reached. */
export function searchByLength(
  source: i32,
  offsets: usize,
  neighbours: usize,
  lengths: usize,
  ranks: usize,
  queue: usize,
  distances: usize,
  heap: usize,
): i32 {
  putInHeap(heap, 0, 0, source, ranks);
  let settled = 0;
  for (let size = 1; size > 0; settled++) {
    const distance = load<f64>(heap);
    const node = load<i32>(heap, 8);
    if (--size > 0) refillTop(heap, size, ranks);
    store<i32>(at4(ranks, node), settled);
    store<i32>(at4(queue, settled), node);
    store<f64>(at8(distances, settled), distance);
    for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
      const neighbour = intAt(neighbours, entry);
      const rank = intAt(ranks, neighbour);
      const through = distance + doubleAt(lengths, entry);
      if (rank == UNREACHED) siftUp(heap, size++, through, neighbour, ranks);
      else if (rank < 0 && through < load<f64>(at16(heap, ~rank))) siftUp(heap, ~rank, through, neighbour, ranks);
    }
  }
  return settled;
}

/** What `searchByHops` lists, after a search by length. As in NetworkX, two paths tie only if their sums are equal. */
export function listSteps(
  reached: i32,
  offsets: usize,
  neighbours: usize,
  lengths: usize,
  ranks: usize,
  queue: usize,
  distances: usize,
  steps: usize,
): void {
  let stepCount = 0;
  for (let head = 0; head < reached; head++) {
    const node = intAt(queue, head);
    const distance = doubleAt(distances, head);
    for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
      const rank = intAt(ranks, intAt(neighbours, entry));
      store<i32>(at8(steps, stepCount), head, 8);
      store<i32>(at8(steps, stepCount), rank, 12);
      stepCount += (<i32>(rank > head)) & (<i32>(distance + doubleAt(lengths, entry) == doubleAt(distances, rank)));
    }
  }
  store<i32>(steps, stepCount);
}
