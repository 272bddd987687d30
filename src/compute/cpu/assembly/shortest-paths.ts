// Searches for shortest paths, and what betweenness and closeness add up from them. A task is a batch of sources.
//
// Each thread has `stride` items of every working array. A search lists the nodes in `queue` as it settles them; a node's
// place there is its rank, by which `distances` and `paths` are indexed. `ranks` is UNREACHED between searches.
// Sums over the sources are kept for each thread as whole multiples of 1 ÷ `scale`, so they add up the same in any order.
import { at16, at4, at8, intAt } from './lanes';

const UNREACHED = 0x7fffffff;
const ROWS_AHEAD = 32;
/** The number of shortest paths across a large lattice is beyond a double, so a count has an exponent in steps of 2⁵¹². */
const STEP_BITS = 512;
const STEP: f64 = 1.3407807929942597e154;

function doubleAt(array: usize, index: i32): f64 {
  return load<f64>(at8(array, index));
}

function addTo(totals: usize, node: i32, amount: f64): void {
  store<i64>(at8(totals, node), load<i64>(at8(totals, node)) + <i64>nearest(amount));
}

/**
 * Reads the start of the next nodes' rows, whose cache misses then overlap, since WebAssembly cannot prefetch. The sum
 * is stored in a word that is about to be overwritten, only so that the reads are kept.
 */
function fetchRows(queue: usize, head: i32, tail: i32, offsets: usize, neighbours: usize, spare: usize): void {
  let sum = 0;
  for (let at = head, end = min(tail, head + ROWS_AHEAD); at < end; at++) {
    sum += intAt(neighbours, intAt(offsets, intAt(queue, at)));
  }
  store<i32>(spare, sum);
}

/**
 * Breadth first. Gives the number of nodes reached. With `steps`, it lists there each edge that lies on a shortest path,
 * as the ranks of its ends, after the number of them.
 */
function searchByHops(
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
      if (head % ROWS_AHEAD == 0) fetchRows(queue, head, tail, offsets, neighbours, at8(distances, head));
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

/** An item of the binary heap is a distance and a node. While a node is in it, its rank is the complement of its slot. */
function putInHeap(heap: usize, slot: i32, distance: f64, node: i32, ranks: usize): void {
  store<f64>(at16(heap, slot), distance);
  store<i32>(at16(heap, slot), node, 8);
  store<i32>(at4(ranks, node), ~slot);
}

function moveInHeap(heap: usize, from: i32, to: i32, ranks: usize): void {
  putInHeap(heap, to, load<f64>(at16(heap, from)), load<i32>(at16(heap, from), 8), ranks);
}

function siftUp(heap: usize, from: i32, distance: f64, node: i32, ranks: usize): void {
  let slot = from;
  for (; slot > 0 && load<f64>(at16(heap, (slot - 1) >> 1)) > distance; slot = (slot - 1) >> 1) {
    moveInHeap(heap, (slot - 1) >> 1, slot, ranks);
  }
  putInHeap(heap, slot, distance, node, ranks);
}

/** Closes the gap at the top of a heap that has `size` items left. The gap sinks to a leaf, where the last item goes. */
function refillTop(heap: usize, size: i32, ranks: usize): void {
  let slot = 0;
  for (let child = 1; child < size; child = 2 * slot + 1) {
    child += (<i32>(child + 1 < size)) & (<i32>(load<f64>(at16(heap, child + 1)) < load<f64>(at16(heap, child))));
    moveInHeap(heap, child, slot, ranks);
    slot = child;
  }
  siftUp(heap, slot, load<f64>(at16(heap, size)), load<i32>(at16(heap, size), 8), ranks);
}

/** Dijkstra's method. Gives the number of nodes reached. */
function searchByLength(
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
function listSteps(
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

/** What a count is worth at an exponent that is so many steps higher. From two steps on it is nothing. */
function shrinkage(exponentSteps: i32): f64 {
  return reinterpret<f64>((<i64>max(0, 1023 - STEP_BITS * exponentSteps)) << 52);
}

/** An item of `paths` is the number of shortest paths to a node, and its exponent. */
function countPaths(reached: i32, steps: usize, paths: usize): void {
  memory.fill(paths, 0, (<usize>reached) << 4);
  store<f64>(paths, 1);
  for (let step = 1, last = load<i32>(steps); step <= last; step++) {
    const from = at16(paths, load<i32>(at8(steps, step)));
    const to = at16(paths, load<i32>(at8(steps, step), 4));
    let exponent = max(load<i32>(from, 8), load<i32>(to, 8));
    let count = load<f64>(from) + load<f64>(to);
    if (exponent > 0) {
      count = load<f64>(from) * shrinkage(exponent - load<i32>(from, 8));
      count += load<f64>(to) * shrinkage(exponent - load<i32>(to, 8));
    }
    if (count > STEP) {
      count /= STEP;
      exponent++;
    }
    store<f64>(to, count);
    store<i32>(to, exponent, 8);
  }
}

/** Hands each target's worth back along its paths: 1 or, with `byPlace`, 1 ÷ its distance. */
function handBack(reached: i32, steps: usize, paths: usize, distances: usize, shares: usize, byPlace: i32): void {
  memory.fill(shares, 0, (<usize>reached) << 3);
  for (let step = load<i32>(steps); step > 0; step--) {
    const from = load<i32>(at8(steps, step));
    const to = load<i32>(at8(steps, step), 4);
    const gap = load<i32>(at16(paths, to), 8) - load<i32>(at16(paths, from), 8);
    const part = (load<f64>(at16(paths, from)) * shrinkage(gap)) / load<f64>(at16(paths, to));
    const worth = byPlace ? 1 / doubleAt(distances, to) : 1;
    store<f64>(at8(shares, from), doubleAt(shares, from) + part * (worth + doubleAt(shares, to)));
  }
}

/** Adds to each node's total the shortest paths from the sources that pass through it. */
export function addPathsThrough(
  task: i32,
  thread: i32,
  firstTask: i32,
  batches: usize,
  sources: usize,
  weights: usize,
  offsets: usize,
  neighbours: usize,
  lengths: usize,
  stride: i32,
  allRanks: usize,
  queues: usize,
  allDistances: usize,
  heaps: usize,
  allShares: usize,
  allSteps: usize,
  stepStride: i32,
  allTotals: usize,
  scale: f64,
  byPlace: i32,
): void {
  const own = thread * stride;
  const ranks = at4(allRanks, own);
  const queue = at4(queues, own);
  const distances = at8(allDistances, own);
  const steps = at8(allSteps, thread * stepStride);
  const shares = at8(allShares, own);
  // The heap is empty again by the time that paths are counted.
  const paths = at16(heaps, own);
  for (let at = intAt(batches, firstTask + task); at < intAt(batches, firstTask + task + 1); at++) {
    const source = intAt(sources, at);
    const reached = lengths
      ? searchByLength(source, offsets, neighbours, lengths, ranks, queue, distances, paths)
      : searchByHops(source, offsets, neighbours, ranks, queue, distances, steps, true);
    if (lengths) listSteps(reached, offsets, neighbours, lengths, ranks, queue, distances, steps);
    countPaths(reached, steps, paths);
    handBack(reached, steps, paths, distances, shares, byPlace);
    const factor = scale * doubleAt(weights, at);
    store<i32>(at4(ranks, source), UNREACHED);
    for (let rank = 1; rank < reached; rank++) {
      const node = intAt(queue, rank);
      addTo(at8(allTotals, own), node, factor * (doubleAt(shares, rank) * (byPlace ? doubleAt(distances, rank) : 1)));
      store<i32>(at4(ranks, node), UNREACHED);
    }
  }
}

/**
 * Adds up the distances from each source, and counts them. With a `scale` they go to each thread's totals for the nodes
 * that are reached. With none they go to the source's own place in `allTotals` and `allCounts`, as doubles.
 */
export function addDistances(
  task: i32,
  thread: i32,
  firstTask: i32,
  batches: usize,
  sources: usize,
  offsets: usize,
  neighbours: usize,
  lengths: usize,
  stride: i32,
  allRanks: usize,
  queues: usize,
  allDistances: usize,
  heaps: usize,
  allTotals: usize,
  allCounts: usize,
  scale: f64,
): void {
  const own = thread * stride;
  const ranks = at4(allRanks, own);
  const queue = at4(queues, own);
  const distances = at8(allDistances, own);
  for (let at = intAt(batches, firstTask + task); at < intAt(batches, firstTask + task + 1); at++) {
    const source = intAt(sources, at);
    const reached = lengths
      ? searchByLength(source, offsets, neighbours, lengths, ranks, queue, distances, at16(heaps, own))
      : searchByHops(source, offsets, neighbours, ranks, queue, distances, 0, false);
    let total: f64 = 0;
    store<i32>(at4(ranks, source), UNREACHED);
    for (let rank = 1; rank < reached; rank++) {
      const node = intAt(queue, rank);
      store<i32>(at4(ranks, node), UNREACHED);
      total += doubleAt(distances, rank);
      if (scale == 0) continue;
      addTo(at8(allTotals, own), node, scale * doubleAt(distances, rank));
      addTo(at8(allCounts, own), node, 1);
    }
    if (scale != 0) continue;
    store<f64>(at8(allTotals, source), total);
    store<f64>(at8(allCounts, source), reached - 1);
  }
}

/** Adds the threads' totals together, and leaves them as doubles in place of the first thread's. */
export function joinTotals(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  allTotals: usize,
  threads: i32,
  stride: i32,
  scale: f64,
): void {
  for (let node = task * chunk, last = min(nodeCount, node + chunk); node < last; node++) {
    let total: i64 = 0;
    for (let other = 0; other < threads; other++) total += load<i64>(at8(allTotals, other * stride + node));
    store<f64>(at8(allTotals, node), <f64>total / scale);
  }
}
