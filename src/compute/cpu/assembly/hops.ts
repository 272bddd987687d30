// Breadth-first searches in one component, the nodes from `first` to `first + size`. `distances` has a row of `stride`
// 16-bit values for each source: the hops to each target.
import { at16, at4, intAt } from './lanes';

const UNREACHED = 0xffff;

export function hopsAt(distances: usize, stride: i32, source: i32, column: i32): usize {
  return distances + ((<usize>source * <usize>stride + <usize>column) << 1);
}

function markOf(node: i32, hops: usize): i32 {
  return load<u16>(hops + (node << 1));
}

/** Marks a node and queues it, unless its `known` mark says that it was. A branch would be mispredicted half of the time. */
function reach(node: i32, known: i32, mark: i32, hops: usize, tail: usize): usize {
  store<i32>(tail, node);
  store<u16>(hops + (node << 1), min(known, mark));
  return tail + (((known + 1) >> 16) << 2);
}

/** Reaches the neighbours in a row, and gives the queue's new tail. */
function reachAll(row: usize, overflow: usize, mark: i32, hops: usize, tail: usize): usize {
  let fourth = load<i32>(row, 12);
  if (fourth < 0) {
    let entry = ~fourth;
    for (fourth = intAt(overflow, entry); fourth >= 0; fourth = intAt(overflow, ++entry)) {
      tail = reach(fourth, markOf(fourth, hops), mark, hops, tail);
    }
    fourth = ~fourth;
  }
  // All is read before anything is written, since a read may have to wait for the address of each write before it.
  const first = load<i32>(row);
  const second = load<i32>(row, 4);
  const third = load<i32>(row, 8);
  const ofSecond = markOf(second, hops);
  const ofThird = markOf(third, hops);
  const ofFourth = markOf(fourth, hops);
  tail = reach(first, markOf(first, hops), mark, hops, tail);
  tail = reach(second, ofSecond, mark, hops, tail);
  tail = reach(third, ofThird, mark, hops, tail);
  return reach(fourth, ofFourth, mark, hops, tail);
}

/** As in prefetch.ts, for the rows of the nodes in a stretch of the queue. */
function prefetchRows(rows: usize, from: usize, to: usize): i32 {
  let sum = 0;
  for (let at = from; at < to; at += 4) sum += load<i32>(at16(rows, load<i32>(at)));
  return sum;
}

/**
 * A search from one source, in the graph that tiles.ts has written. Each thread has `room` values of `queues` and of
 * `marks`. The hops are shifted right by `shift`. Without `targets`, every node is one.
 */
export function searchFromSource(
  task: i32,
  thread: i32,
  size: i32,
  ranks: usize,
  rows: usize,
  overflow: usize,
  sources: usize,
  targets: usize,
  targetCount: i32,
  queues: usize,
  marks: usize,
  room: i32,
  distances: usize,
  stride: i32,
  shift: i32,
): void {
  const queue = at4(queues, thread * room);
  const hops = hopsAt(marks, room, thread, 0);
  memory.fill(hops, 0xff, size << 1);
  let tail = reach(intAt(ranks, intAt(sources, task)), UNREACHED, 0, hops, queue);
  for (let head = queue, level = 1; head < tail; level++) {
    const mark = min(level >> shift, UNREACHED - 1);
    const levelEnd = tail;
    store<i32>(tail, prefetchRows(rows, head, levelEnd));
    for (; head < levelEnd; head += 4) tail = reachAll(at16(rows, load<i32>(head)), overflow, mark, hops, tail);
  }
  for (let column = 0; column < targetCount; column++) {
    const rank = intAt(ranks, targets ? intAt(targets, column) : column);
    store<u16>(hopsAt(distances, stride, task, column), load<u16>(hops + (rank << 1)));
  }
}

function noteHops(fresh: u64, firstSource: i32, distances: usize, stride: i32, column: i32, level: i32): void {
  for (let bits = fresh; bits != 0; bits &= bits - 1) {
    store<u16>(hopsAt(distances, stride, firstSource + <i32>ctz(bits), column), level);
  }
}

/**
 * One level of 128 breadth-first searches at once, a bit for each: a node is reached by every search that had reached
 * it or a neighbour. `reached` and `next` have a vector for each node of the component, and `columns` its place in the
 * rows of `distances`, or -1. `waiting` is set while a search has yet to reach a node that has a place.
 */
export function widenSearches(
  task: i32,
  chunk: i32,
  offsets: usize,
  neighbours: usize,
  first: i32,
  size: i32,
  reached: usize,
  next: usize,
  columns: usize,
  distances: usize,
  stride: i32,
  level: i32,
  waiting: usize,
): void {
  const last = min(size, (task + 1) * chunk);
  let everywhere = i32x4.splat(-1);
  for (let i = task * chunk; i < last; i++) {
    const before = v128.load(at16(reached, i));
    const end = v128.any_true(v128.not(before)) ? intAt(offsets, first + i + 1) : 0;
    let searches = before;
    for (let entry = intAt(offsets, first + i); entry < end; entry++) {
      searches = v128.or(searches, v128.load(at16(reached, intAt(neighbours, entry) - first)));
    }
    v128.store(at16(next, i), searches);
    const column = intAt(columns, i);
    if (column < 0) continue;
    const fresh = v128.andnot(searches, before);
    noteHops(i64x2.extract_lane(fresh, 0), 0, distances, stride, column, level);
    noteHops(i64x2.extract_lane(fresh, 1), 64, distances, stride, column, level);
    everywhere = v128.and(everywhere, searches);
  }
  if (v128.any_true(v128.not(everywhere))) store<i32>(waiting, 1);
}
