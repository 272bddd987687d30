// Exact repulsion between near nodes, less the smooth part that the grid carries. Four neighbouring records take the
// four lanes, and each record in reach of any of them is applied to all.
import { falloff, falloffSlope } from './falloff';
import { add, at16, at4, at8, greatest, highHalves, intAt, least, lowHalves, mul, mulAdd } from './lanes';
import { splat, spreadOf, sub, zipHigh, zipLow } from './lanes';
import { binOf, nodeOf } from './strips';

function stripHolding(record: i32, stripStarts: usize, stripCount: i32): i32 {
  let low = 0;
  for (let high = stripCount - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (intAt(stripStarts, middle + 1) > record) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The start and end of a strip's records from lane 0 to lane 2 of `span`, in the halves of one number. */
function recordsAcross(span: v128, strip: i32, stripStarts: usize, stripScales: usize, binStarts: usize): u64 {
  const bins = at4(binStarts, intAt(stripStarts, strip) + strip);
  const range = binOf(span, at16(stripScales, strip));
  const afterLast = min(i32x4.extract_lane(range, 2) + 1, intAt(stripStarts, strip + 1) - intAt(stripStarts, strip));
  return (<u64>intAt(bins, i32x4.extract_lane(range, 0))) | ((<u64>intAt(bins, afterLast)) << 32);
}

function sumRecords(
  first: i32,
  last: i32,
  stripCount: i32,
  stripStarts: usize,
  stripScales: usize,
  binStarts: usize,
  sorted: usize,
  nearPushes: usize,
  reach: f32,
  gamma: f32,
  squared: bool,
  charged: bool,
): void {
  const rim = splat(1 + reach * reach);
  const margin = splat(min(reach, 1e30));
  const slope = reach < Infinity ? falloffSlope(rim, gamma) : splat(0);
  const intercept = reach < Infinity ? sub(falloff(rim, gamma, squared), mul(slope, rim)) : splat(0);
  let strip = stripHolding(first, stripStarts, stripCount);
  for (let group = first; group < last;) {
    while (intAt(stripStarts, strip + 1) <= group) strip++;
    const top = min(min(last, intAt(stripStarts, strip + 1)), group + 4) - 1;
    const a = at16(sorted, group);
    const b = at16(sorted, min(group + 1, top));
    const c = at16(sorted, min(group + 2, top));
    const d = at16(sorted, top);
    const ab = zipLow(v128.load(a), v128.load(b));
    const cd = zipLow(v128.load(c), v128.load(d));
    const x = lowHalves(ab, cd);
    const y = highHalves(ab, cd);
    const span = lowHalves(sub(least(x), margin), add(greatest(x), margin));
    let pushX = splat(0);
    let pushY = splat(0);
    // All three stretches are found first, so that the look-ups overlap instead of each stalling a loop.
    let stretch = strip > 0 ? recordsAcross(span, strip - 1, stripStarts, stripScales, binStarts) : 0;
    let next = recordsAcross(span, strip, stripStarts, stripScales, binStarts);
    let third = strip + 1 < stripCount ? recordsAcross(span, strip + 1, stripStarts, stripScales, binStarts) : 0;
    for (; stretch | next | third; stretch = next, next = third, third = 0) {
      const end = at16(sorted, <i32>(stretch >> 32));
      for (let source = at16(sorted, <i32>stretch); source < end; source += 16) {
        const dx = sub(x, v128.load32_splat(source));
        const dy = sub(y, v128.load32_splat(source, 4));
        const spread = spreadOf(dx, dy);
        let strength = sub(falloff(spread, gamma, squared), mulAdd(slope, spread, intercept));
        strength = v128.and(strength, f32x4.lt(spread, rim));
        if (charged) strength = mul(strength, v128.load32_splat(source, 8));
        pushX = mulAdd(strength, dx, pushX);
        pushY = mulAdd(strength, dy, pushY);
      }
    }
    v128.store64_lane(at8(nearPushes, nodeOf(a)), zipLow(pushX, pushY), 0);
    v128.store64_lane(at8(nearPushes, nodeOf(b)), zipLow(pushX, pushY), 1);
    v128.store64_lane(at8(nearPushes, nodeOf(c)), zipHigh(pushX, pushY), 0);
    v128.store64_lane(at8(nearPushes, nodeOf(d)), zipHigh(pushX, pushY), 1);
    group = top + 1;
  }
}

/** Strips are at least `reach` high. With an infinite reach and one strip, this is the exact method. */
export function sumNearPairs(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  stripCount: i32,
  stripStarts: usize,
  stripScales: usize,
  binStarts: usize,
  sorted: usize,
  charges: usize,
  nearPushes: usize,
  reach: f32,
  gamma: f32,
): void {
  const from = task * chunk;
  const to = min(nodeCount, from + chunk);
  const strips = stripCount;
  if (gamma != 2) {
    sumRecords(from, to, strips, stripStarts, stripScales, binStarts, sorted, nearPushes, reach, gamma, false, true);
  } else if (charges) {
    sumRecords(from, to, strips, stripStarts, stripScales, binStarts, sorted, nearPushes, reach, gamma, true, true);
  } else {
    sumRecords(from, to, strips, stripStarts, stripScales, binStarts, sorted, nearPushes, reach, gamma, true, false);
  }
}
