import type { Discs } from './discs';

const CELL = 3;

/** Discs renumbered so that near ones are near in memory, with the pairs that touch or nearly do. */
export interface NearPairs extends Discs {
  /** Each disc's number before. */
  readonly order: Uint32Array;
  /** Two discs for each pair. Two pinned ones are no pair. */
  readonly pairs: Uint32Array;
}

/** Finds the pairs with less than `gap` between them, through a hashed grid. Of each pair, the larger disc looks. */
export function nearPairsOf(discs: Discs, gap: number): NearPairs {
  const count = discs.radii.length;
  const mask = 2 ** Math.ceil(Math.log2(2 * count + 1)) - 1;
  const rowStride = Math.ceil(Math.sqrt(mask)) | 1;
  const slotOf = (column: number, row: number): number => (Math.imul(row, rowStride) + column) & mask;
  const cellOf = (coordinate: number): number => Math.floor(coordinate / CELL);
  const slots = new Uint32Array(count).map((_, disc) =>
    slotOf(cellOf(discs.centres[2 * disc]), cellOf(discs.centres[2 * disc + 1])),
  );
  const { order, starts } = sortedBy(slots, mask + 1);
  const { centres, radii, pinned } = reordered(discs, order);

  let pairs = new Uint32Array(2 * count + 2);
  let length = 0;
  for (let disc = 0; disc < count; disc++) {
    const [x, y, radius] = [centres[2 * disc], centres[2 * disc + 1], radii[disc]];
    const reach = 2 * radius + gap;
    for (let row = cellOf(y - reach), lastRow = cellOf(y + reach); row <= lastRow; row++) {
      for (let column = cellOf(x - reach), lastColumn = cellOf(x + reach); column <= lastColumn; column++) {
        const slot = slotOf(column, row);
        for (let other = starts[slot]; other < starts[slot + 1]; other++) {
          if (radii[other] > radius || (radii[other] === radius && other <= disc)) continue;
          const near = (centres[2 * other] - x) ** 2 + (centres[2 * other + 1] - y) ** 2;
          if (near >= (radius + radii[other] + gap) ** 2 || (pinned?.[disc] && pinned[other])) continue;
          if (length === pairs.length) {
            const full = pairs;
            (pairs = new Uint32Array(2 * length)).set(full);
          }
          pairs[length++] = disc;
          pairs[length++] = other;
        }
      }
    }
  }
  return { centres, radii, pinned, order, pairs: pairs.subarray(0, length) };
}

function sortedBy(slots: Uint32Array, slotCount: number): { order: Uint32Array; starts: Uint32Array } {
  const starts = new Uint32Array(slotCount + 1);
  for (let disc = 0; disc < slots.length; disc++) starts[slots[disc]]++;
  for (let slot = 1; slot <= slotCount; slot++) starts[slot] += starts[slot - 1];
  const order = new Uint32Array(slots.length);
  for (let disc = slots.length - 1; disc >= 0; disc--) order[--starts[slots[disc]]] = disc;
  return { order, starts };
}

function reordered(discs: Discs, order: Uint32Array): Discs {
  const centres = new Float64Array(2 * order.length);
  const radii = new Float64Array(order.length);
  const pinned = discs.pinned?.slice();
  for (let at = 0; at < order.length; at++) {
    centres[2 * at] = discs.centres[2 * order[at]];
    centres[2 * at + 1] = discs.centres[2 * order[at] + 1];
    radii[at] = discs.radii[order[at]];
    if (pinned) pinned[at] = discs.pinned?.[order[at]] ?? 0;
  }
  return { centres, radii, pinned };
}
