import type { View } from '../view/view';
import type { GroupPlace } from './group-places';
import type { MeasureText } from './label';
import { centredOn } from './label-slots';
import type { LabelSpace } from './label-space';
import { blocksOf } from './wrap';

/** A name's size grows with the root of the group's share of the nodes in view. */
const SIZE = { least: 13, most: 16, fullShare: 0.15 };
/** Names keep this many font sizes from other text, so that the map shows between them. */
const CLEARANCE = 0.5;
/** The most of the view that names may take. */
const MOST_AREA = 0.075;
/** Steps from a group's middle at which its name is tried, in font sizes, the nearest first. */
const STEPS = [0, -1, 1, -2, 2, -3, 3, -4, 4].flatMap((down) => [0, -2, 2, -4, 4].map((across) => [across, down]));
STEPS.sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
/** A name may lie across smaller nodes than this, unless they are labelled. */
const LARGE_RADIUS = 5;
/** A name that is wider than this many radii of its group is wrapped more narrowly. */
const MOST_WIDTH = 4;
/** A group is compact if its radius is less than this many times its name's height. */
const COMPACT = 1.3;

/** Writes each group's name across its middle or beside it, or as near as there is room. */
export function placeGroupLabels(view: View, places: GroupPlace[], space: LabelSpace, measure: MeasureText): void {
  const { groups, labelling } = view.scene;
  let area = MOST_AREA * Math.min(2, labelling?.amount ?? 1) * view.width * view.height;
  for (const { group, colour, x, y, radius, freeSide, share } of places) {
    const growth = Math.min(1, Math.sqrt(share / SIZE.fullShare));
    const size = (labelling?.scale ?? 1) * Math.round(SIZE.least + (SIZE.most - SIZE.least) * growth);
    const blocks = blocksOf(groups?.names[group] ?? '', size, measure);
    const narrowest = blocks.reduce((a, b) => (b.width < a.width && b.lines.length <= 2 ? b : a));
    const block = blocks[0].width > MOST_WIDTH * radius * view.scale ? narrowest : blocks[0];
    // A name would hide a compact group, so it goes beside one where it can.
    const beside =
      radius * view.scale < COMPACT * block.height ? freeSide * (radius * view.scale + block.height / 2) : 0;
    const [middleX, middleY] = [view.originX + x * view.scale, view.originY - y * view.scale + beside];
    const slot = STEPS.filter(([across, down]) => Math.hypot(across / 2, down) * size <= radius * view.scale + size)
      .map(([across, down]) => centredOn(middleX + across * size, middleY + down * size, block))
      .find(
        (box) =>
          space.isFree(box, block) && !space.isNearLabel(box, CLEARANCE * size) && !space.hidesNode(box, LARGE_RADIUS),
      );
    if (!slot) continue;
    space.place(slot, block, { group, colour });
    area -= block.width * block.height;
    if (area <= 0) return;
  }
}
