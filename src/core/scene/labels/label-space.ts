import { cornersOf } from '../model/shapes';
import { radiusOf, screenX, screenY, shapeOf, type Projection } from '../view/projection';
import type { View } from '../view/view';
import { FEW_NODES } from './candidates';
import { overlap, type Label, type Rect, type Slot } from './label';
import { GAP } from './label-slots';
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
const CELL = 48;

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
  private readonly cells: Spot[][] = [];
  private readonly columns: number;

  constructor(
    private readonly view: View,
    nodes: readonly number[],
    private readonly controls: readonly Rect[],
  ) {
    this.reserved = [...controls];
    this.leastObstacle = view.nodesInView > FEW_NODES ? LEAST_OBSTACLE : 0;
    this.columns = Math.floor(view.width / CELL) + 1;
    this.spots = nodes.map((node, rank) => spotOf(view, node, rank));
    for (const spot of this.spots) if (spot.radius >= this.leastObstacle) this.addObstacle(spot);
  }

  isFree(box: Rect, block: Block): boolean {
    const { width, height } = this.view;
    const inside = box.left >= GAP && box.top >= 0 && box.right <= width - GAP && box.bottom <= height;
    return inside && !this.reserved.some((other) => overlap(box, other, 2)) && !this.meetsLabel(box, block);
  }

  meetsLabel(box: Rect, { lines }: Block): boolean {
    return this.labels.some((other) =>
      overlap(box, other, WORD_GAP, lines.length + other.lines.length > 2 ? LINE_GAP : 0),
    );
  }

  isNearLabel(box: Rect, distance: number): boolean {
    return this.labels.some((other) => overlap(box, other, distance));
  }

  /** Whether a box would lie across a labelled node, or one of at least that radius. */
  hidesNode(box: Rect, radius: number): boolean {
    return [...this.spotsNear(box)].some((spot) => (spot.labelled || spot.radius >= radius) && depthIn(box, spot) > 0);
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
    let [cost, hides] = [0, false];
    for (const spot of this.spotsNear(box)) {
      if (spot === own) continue;
      const depth = depthIn(box, spot);
      if (depth <= -GAP) continue;
      const weight = Math.min(1, spot.radius / own.radius);
      if (depth > 1) {
        if (spot.labelled || spot.rank < own.rank) return Infinity;
        cost += weight * weight * Math.min(1, depth / spot.radius);
        hides = true;
      } else {
        const middle = (spot.top + spot.bottom) / 2;
        cost += weight * (middle > box.top && middle < box.bottom ? COST.atEnd : COST.touching);
      }
    }
    if (hides) return cost + COST.hiding;
    // In a crowd a ring shows whose label it is, so touching others is never as bad as hiding one.
    return this.leastObstacle > 0 ? (COST.hiding * cost) / (1 + cost) : cost;
  }

  place(slot: Slot, { text, lines, size }: Block, owner: Pick<Label, 'node' | 'group' | 'colour'>, spot?: Spot): void {
    this.labels.push({ ...slot, text, lines, size, ...owner });
    for (const other of this.spotsNear(slot)) if (other !== spot && depthIn(slot, other) > 1) other.covered = true;
    if (!spot) return;
    spot.labelled = true;
    if (spot.radius < this.leastObstacle) this.addObstacle(spot);
  }

  private addObstacle(spot: Spot): void {
    for (const cell of this.cellsOf(spot, 0)) (this.cells[cell] ??= []).push(spot);
  }

  private spotsNear(box: Rect): Set<Spot> {
    const near = new Set<Spot>();
    for (const cell of this.cellsOf(box, GAP)) for (const spot of this.cells[cell] ?? []) near.add(spot);
    return near;
  }

  private cellsOf({ left, top, right, bottom }: Rect, margin: number): number[] {
    const cellAt = (place: number, side: number): number => Math.floor(Math.min(side, Math.max(0, place)) / CELL);
    const { width, height } = this.view;
    const cells: number[] = [];
    for (let row = cellAt(top - margin, height); row <= cellAt(bottom + margin, height); row++) {
      for (let column = cellAt(left - margin, width); column <= cellAt(right + margin, width); column++) {
        cells.push(row * this.columns + column);
      }
    }
    return cells;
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
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  const dx = Math.max(0, box.left - x, x - box.right);
  const dy = Math.max(0, box.top - y, y - box.bottom);
  return (right - left + bottom - top) / 4 - Math.sqrt(dx * dx + dy * dy);
}
