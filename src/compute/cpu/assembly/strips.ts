// Sorts nodes into level strips, and each strip from left to right into as many bins as it has nodes, so that memory
// follows the number of nodes and not the area. Both sorts are stable: how the work is shared changes nothing.
//
// A record is one vector: x, y, charge, node. Strip s holds the records from `stripStarts[s]` to `stripStarts[s + 1]`.
// Its bin b starts at record `binStarts[stripStarts[s] + s + b]`, and one more entry closes its last bin.
import { at16, at4, at8, cellIndex, evens, intAt, loadPairs, mul, nearestIndex, splat, sub } from './lanes';

const MOST_BINS = 1 << 21;

export function nodeOf(record: usize): i32 {
  return load<i32>(record, 12);
}

function stripOf(point: usize, bottom: f32, perUnit: f32, stripCount: i32): i32 {
  const height = mul(sub(v128.load32_splat(point, 4), splat(bottom)), splat(perUnit));
  return i32x4.extract_lane(cellIndex(height, splat(<f32>(stripCount - 1))), 0);
}

/** Adds one to a counter and gives what it was. */
function take(counter: usize): i32 {
  const value = load<i32>(counter);
  store<i32>(counter, value + 1);
  return value;
}

/** Counts the task's nodes by strip, in the task's row of `cursors`. */
export function countStrips(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  positions: usize,
  cursors: usize,
  bottom: f32,
  perUnit: f32,
  stripCount: i32,
): void {
  const counts = at4(cursors, task * stripCount);
  memory.fill(counts, 0, stripCount << 2);
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    take(at4(counts, stripOf(at8(positions, node), bottom, perUnit, stripCount)));
  }
}

/** Writes the task's records, once `cursors` says where its share of each strip starts. */
export function fillStrips(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  positions: usize,
  charges: usize,
  cursors: usize,
  records: usize,
  bottom: f32,
  perUnit: f32,
  stripCount: i32,
): void {
  const next = at4(cursors, task * stripCount);
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const point = at8(positions, node);
    const record = at16(records, take(at4(next, stripOf(point, bottom, perUnit, stripCount))));
    store<u64>(record, load<u64>(point));
    store<f32>(record, charges ? load<f32>(at4(charges, node)) : 1, 8);
    store<i32>(record, node, 12);
  }
}

/** The bin of each lane of x, in a strip whose scale is: left edge, bins per unit, last bin. */
export function binOf(x: v128, scale: usize): v128 {
  const bin = mul(sub(x, v128.load32_splat(scale)), v128.load32_splat(scale, 4));
  return nearestIndex(bin, v128.load32_splat(scale, 8));
}

function measureStrip(records: usize, start: i32, end: i32, scale: usize): void {
  let low = splat(Infinity);
  let high = splat(-Infinity);
  for (let i = start; i < end; i++) {
    const x = v128.load32_splat(at16(records, i));
    low = f32x4.pmin(low, x);
    high = f32x4.pmax(high, x);
  }
  const lastBin = <f32>min(max(end - start - 1, 0), MOST_BINS);
  const width = f32x4.extract_lane(sub(high, low), 0);
  store<f32>(scale, f32x4.extract_lane(low, 0));
  store<f32>(scale, width > 0 ? lastBin / width : 0, 4);
  store<f32>(scale, lastBin, 8);
}

/** Notes each record's bin, four at a time. */
function noteBins(records: usize, start: i32, end: i32, scale: usize, recordBins: usize): void {
  let i = start;
  for (; i + 4 <= end; i += 4) {
    const record = at16(records, i);
    const x = evens(loadPairs(record, record + 16), loadPairs(record + 32, record + 48));
    v128.store(at4(recordBins, i), binOf(x, scale));
  }
  for (; i < end; i++) v128.store32_lane(at4(recordBins, i), binOf(v128.load32_splat(at16(records, i)), scale), 0);
}

export function sortStrips(
  task: i32,
  chunk: i32,
  stripCount: i32,
  stripStarts: usize,
  stripScales: usize,
  binStarts: usize,
  records: usize,
  recordBins: usize,
  sorted: usize,
): void {
  const last = min(stripCount, (task + 1) * chunk);
  for (let strip = task * chunk; strip < last; strip++) {
    const start = intAt(stripStarts, strip);
    const end = intAt(stripStarts, strip + 1);
    const scale = at16(stripScales, strip);
    const bins = at4(binStarts, start + strip);
    measureStrip(records, start, end, scale);
    noteBins(records, start, end, scale, recordBins);
    memory.fill(bins, 0, (end - start + 1) << 2);
    for (let i = start; i < end; i++) take(at4(bins, intAt(recordBins, i) + 1));
    // Entry b + 1 is first the start of bin b, and ends as its end, which is the start of the next.
    for (let bin = 0, total = start; bin <= end - start; bin++) {
      const count = intAt(bins, bin);
      store<i32>(at4(bins, bin), total);
      total += count;
    }
    for (let i = start; i < end; i++) {
      const record = at16(records, i);
      v128.store(at16(sorted, take(at4(bins, intAt(recordBins, i) + 1))), v128.load(record));
    }
  }
}
