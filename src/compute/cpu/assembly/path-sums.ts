// What betweenness and closeness add up from the searches of shortest-paths.ts. A task is a batch of sources.
//
// Each thread has `stride` items of every working array. Like `distances`, `paths` is indexed by rank.
// Sums over the sources are kept for each thread as whole multiples of 1 ÷ `scale`, so they add up the same in any order.
import { at16, at4, at8, doubleAt, intAt } from './lanes';
import { listSteps, searchByHops, searchByLength, UNREACHED } from './shortest-paths';

/** The number of shortest paths across a large lattice is beyond a double, so a count has an exponent in steps of 2⁵¹². */
const STEP_BITS = 512;
const STEP: f64 = 1.3407807929942597e154;

function addTo(totals: usize, node: i32, amount: f64): void {
  store<i64>(at8(totals, node), load<i64>(at8(totals, node)) + <i64>nearest(amount));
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
