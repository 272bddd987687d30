import type { Viewport } from '../model/camera';

/** In CSS pixels, with y pointing down. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A place for a label. */
export interface Slot extends Rect {
  /** The side of the box that stays put if the text comes out in another font. */
  anchor: 'start' | 'middle' | 'end';
}

export const LINE_HEIGHT = 1.2;
const GAP = 4;
/** Labels any closer would read as one. */
const WORD_GAP = 7;
/** A label that only touches another node could be taken for its label. Hiding that node costs 1. */
const TOUCH_COST = 0.3;
const EDGE_COST = 0.12;

export function boxAt(left: number, top: number, width: number, size: number, anchor: Slot['anchor']): Slot {
  return { left, top, right: left + width, bottom: top + LINE_HEIGHT * size, anchor };
}

export function sidesOf({ left, top, right, bottom }: Rect, width: number, size: number): Slot[] {
  const height = LINE_HEIGHT * size;
  const [level, centred] = [(top + bottom - height) / 2, (left + right - width) / 2];
  return [
    boxAt(right + GAP, level, width, size, 'start'),
    boxAt(left - GAP - width, level, width, size, 'end'),
    boxAt(centred, top - 1 - height, width, size, 'middle'),
    boxAt(centred, bottom + 1, width, size, 'middle'),
    ...[top - height + GAP, bottom - GAP].flatMap((row) => [
      boxAt(right, row, width, size, 'start'),
      boxAt(left - width, row, width, size, 'end'),
    ]),
  ];
}

export function fits({ width, height }: Viewport, box: Rect, placed: Rect[]): boolean {
  const inside = box.left >= GAP && box.top >= 0 && box.right <= width - GAP && box.bottom <= height;
  return inside && !placed.some((other) => overlap(box, other, WORD_GAP, 0));
}

/** The slot that hides least of other nodes and its own edges. The first `protectedCount` nodes must not be hidden. */
export function leastCovering(
  slots: Slot[],
  stubs: Rect[],
  discs: Rect[],
  own: number,
  protectedCount: number,
): Slot | undefined {
  let [best, fewest]: [Slot | undefined, number] = [undefined, Infinity];
  for (const slot of slots) {
    let hidden = EDGE_COST * Math.min(2, stubs.filter((stub) => overlap(slot, stub, 1)).length);
    for (let rank = 0; rank < discs.length && hidden < fewest; rank++) {
      if (rank === own || !overlap(slot, discs[rank], GAP, 0)) continue;
      hidden += !overlap(slot, discs[rank], -2) ? TOUCH_COST : rank < protectedCount ? Infinity : 1;
    }
    if (hidden < fewest) [best, fewest] = [slot, hidden];
  }
  return best;
}

export function overlap(a: Rect, b: Rect, across: number, down = across): boolean {
  return a.left < b.right + across && b.left < a.right + across && a.top < b.bottom + down && b.top < a.bottom + down;
}
