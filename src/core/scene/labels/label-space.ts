import { cornersOf } from '../model/shapes';
import { radiusOf, screenX, screenY, shapeOf, type Projection } from '../view/projection';
import type { View } from '../view/view';
import { FEW_NODES } from './candidates';
import { overlap, type Label, type Rect, type Slot } from './label';
import { GAP } from './label-slots';
import { RectIndex } from './rect-index';
import type { Block } from './wrap';

/** A node as its label, and those of others, see it. */
export interface Spot extends Rect {
  node: number;
  /** Its turn to be labelled. */
  rank: number;
  radius: number;
  labelled: boolean;
  /** Whether a label lies across it. */
  covered: boolean;
}

/** A labelled node is drawn at least this large. */
const LEAST_ANCHOR_RADIUS = 3;
/** In a crowd, smaller nodes are a texture, over which text may lie. */
const LEAST_OBSTACLE = 2;
/** Labels any closer would read as one: side by side, and above each other where one has several lines. */
const WORD_GAP = 7;
const LINE_GAP = 3;
/**
 * To lie across any nodes costs `hiding`, and then each by its area, where one of the owner's size costs 1. A node that
 * only touches a label could be taken for its owner, the more so at one of its ends.
 */
const COST = { hiding: 0.5, touching: 0.15, atEnd: 0.45 };

export function anchorRadius(projection: Projection, node: number): number {
  return Math.max(LEAST_ANCHOR_RADIUS, radiusOf(projection, node));
}

/** The room in a view: which nodes lie where, and what labels and controls have taken. */
export class LabelSpace {
  readonly labels: Label[] = [];
  /** By rank. */
  readonly spots: Spot[];
  private readonly reserved: Rect[];
  private readonly leastObstacle: number;
  private readonly obstacles: RectIndex<Spot>;
  private readonly placed: RectIndex<Label>;

  constructor(
    private readonly view: View,
    nodes: readonly number[],
    private readonly controls: readonly Rect[],
  ) {
    this.reserved = [...controls];
    this.leastObstacle = view.nodesInView > FEW_NODES ? LEAST_OBSTACLE : 0;
    this.obstacles = new RectIndex(view);
    this.placed = new RectIndex(view);
    this.spots = nodes.map((node, rank) => spotOf(view, node, rank));
    for (const spot of this.spots) if (spot.radius >= this.leastObstacle) this.obstacles.add(spot);
  }

  isFree(box: Rect, block: Block): boolean {
    const { width, height } = this.view;
    const inside = box.left >= GAP && box.top >= 0 && box.right <= width - GAP && box.bottom <= height;
    return inside && !this.reserved.some((other) => overlap(box, other, 2)) && !this.meetsLabel(box, block);
  }

  meetsLabel(box: Rect, { lines }: Block): boolean {
    return this.placed.some(box, WORD_GAP, (other) =>
      overlap(box, other, WORD_GAP, lines.length + other.lines.length > 2 ? LINE_GAP : 0),
    );
  }

  isNearLabel(box: Rect, distance: number): boolean {
    return this.placed.some(box, Math.max(0, distance), (other) => overlap(box, other, distance));
  }

  /** Whether a box would lie across a labelled node, or one of at least that radius. */
  hidesNode(box: Rect, radius: number): boolean {
    return this.obstacles.some(box, 0, (spot) => (spot.labelled || spot.radius >= radius) && depthIn(box, spot) > 0);
  }

  /** Keeps later labels a distance away from a box. */
  reserve({ left, top, right, bottom }: Rect, distance: number): void {
    this.reserved.push({
      left: left - distance,
      top: top - distance,
      right: right + distance,
      bottom: bottom + distance,
    });
  }

  isUnderControl(box: Rect): boolean {
    return this.controls.some((control) => overlap(box, control, 0));
  }

  /** How much of other nodes a label of `own` would hide or seem to name. It may not hide one that comes before it. */
  costOf(box: Rect, own: Pick<Spot, 'rank' | 'radius'>): number {
    let cost = 0;
    let hides = false;
    const barred = this.obstacles.some(box, GAP, (spot) => {
      const depth = depthIn(box, spot);
      if (spot === own || depth <= -GAP) return false;
      const weight = Math.min(1, spot.radius / own.radius);
      if (depth > 1) {
        cost += weight * weight * Math.min(1, depth / spot.radius);
        hides = true;
        return spot.labelled || spot.rank < own.rank;
      }
      const middle = (spot.top + spot.bottom) / 2;
      cost += weight * (middle > box.top && middle < box.bottom ? COST.atEnd : COST.touching);
      return false;
    });
    if (barred) return Infinity;
    if (hides) return cost + COST.hiding;
    // In a crowd a ring shows whose label it is, so touching others is never as bad as hiding one.
    return this.leastObstacle > 0 ? (COST.hiding * cost) / (1 + cost) : cost;
  }

  place(slot: Slot, { text, lines, size }: Block, owner: Pick<Label, 'node' | 'group' | 'colour'>, spot?: Spot): void {
    const label = {
      left: slot.left,
      top: slot.top,
      right: slot.right,
      bottom: slot.bottom,
      anchor: slot.anchor,
      text,
      lines,
      size,
      ...owner,
    };
    this.labels.push(label);
    this.placed.add(label);
    this.obstacles.some(slot, 0, (other) => {
      if (other !== spot && depthIn(slot, other) > 1) other.covered = true;
      return false;
    });
    if (!spot) return;
    spot.labelled = true;
    if (spot.radius < this.leastObstacle) this.obstacles.add(spot);
  }
}

function spotOf(view: Projection, node: number, rank: number): Spot {
  const [x, y, half] = [screenX(view, node), screenY(view, node), anchorRadius(view, node)];
  const radius = radiusOf(view, node);
  const [left, top, right, bottom] = [x - half, y - half, x + half, y + half];
  const spot = { left, top, right, bottom, node, rank, radius, labelled: false, covered: false };
  if (shapeOf(view, node) === 0) return spot;
  const corners = cornersOf(shapeOf(view, node), x, y, half);
  const [xs, ys] = [0, 1].map((axis) => corners.filter((_, at) => at % 2 === axis));
  return { ...spot, left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

/** How far a node reaches into a box. Negative where they are apart. */
function depthIn(box: Rect, { left, top, right, bottom }: Spot): number {
  const x = (left + right) / 2;
  const y = (top + bottom) / 2;
  const dx = Math.max(0, box.left - x, x - box.right);
  const dy = Math.max(0, box.top - y, y - box.bottom);
  return (right - left + bottom - top) / 4 - Math.sqrt(dx * dx + dy * dy);
}
