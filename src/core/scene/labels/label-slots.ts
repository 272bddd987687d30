import type { Rect, Slot } from './label';
import type { Block } from './wrap';

/** Between a node and its label. */
export const GAP = 4;

export function boxAt(left: number, top: number, { width, height }: Block, anchor: Slot['anchor']): Slot {
  return { left, top, right: left + width, bottom: top + height, anchor };
}

export function centredOn(x: number, y: number, block: Block): Slot {
  return boxAt(x - block.width / 2, y - block.height / 2, block, 'middle');
}

/** Right, left, above and below, and then at the corners. */
export function slotsAround({ left, top, right, bottom }: Rect, block: Block): Slot[] {
  const { width, height } = block;
  const [level, centred] = [(top + bottom - height) / 2, (left + right - width) / 2];
  // A round node leaves the corners of its box free.
  const inset = 0.1 * (right - left);
  return [
    boxAt(right + GAP, level, block, 'start'),
    boxAt(left - GAP - width, level, block, 'end'),
    boxAt(centred, top - 1 - height, block, 'middle'),
    boxAt(centred, bottom + 1, block, 'middle'),
    ...[top - height + inset + 1, bottom - inset - 1].flatMap((row) => [
      boxAt(right - inset + 1, row, block, 'start'),
      boxAt(left + inset - 1 - width, row, block, 'end'),
    ]),
  ];
}

export const [RIGHT, LEFT, ABOVE, BELOW] = [0, 1, 2, 3];
