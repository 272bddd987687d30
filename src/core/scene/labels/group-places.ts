import { isFaded } from '../colour/faded';
import { positionAt } from '../view/projection';
import type { View } from '../view/view';

/** Where a group is at home in a view, in the unit of the positions. */
export interface GroupPlace {
  group: number;
  colour: number;
  x: number;
  y: number;
  /** Half of its nodes in view lie within this distance. */
  radius: number;
  /** Whether there is free ground just above it (-1), just below it (1), or neither (0). */
  freeSide: number;
  /** Its share of the nodes in view. */
  share: number;
}

interface Members {
  colour: number;
  /** x and y of each, in the view. */
  points: number[];
}

const SAMPLED_NODES = 6000;
const MOST_NAMES = 40;
const FEWEST_MEMBERS = 12;
const LEAST_SHARE = 0.004;
/** The view's shorter side is cut into this many cells, and a place is judged by the three by three around it. */
const CELLS = 36;
/** A name would mislead where its group has a smaller share of the nodes than this. */
const LEAST_PURITY = 0.3;
/** In shorter sides of the view. A wider group is scattered, or the view is inside it, and names its nodes instead. */
const MOST_RADIUS = 0.3;
/** Ground is free where other groups have fewer nodes than this share of the group's own at its middle. */
const MOST_STRANGERS = 0.2;

/** The groups that have a place of their own in a view, the largest first. */
export function groupPlacesIn(view: View): GroupPlace[] {
  const { groups } = view.scene;
  if (!groups) return [];
  const members = membersInView(view, groups.ofNode);
  const grid = new CountGrid(view);
  const everyone = grid.count([...members.values()].flatMap(({ points }) => points));
  const total = [...members.values()].reduce((sum, { points }) => sum + points.length / 2, 0);
  const fewest = Math.max(FEWEST_MEMBERS, LEAST_SHARE * total);
  const places: GroupPlace[] = [];
  for (const [group, { colour, points }] of [...members].sort(([, a], [, b]) => b.points.length - a.points.length)) {
    if (points.length / 2 < fewest || places.length === MOST_NAMES) break;
    if (!groups.names[group]) continue;
    const own = grid.count(points);
    const home = homeOf(points, grid, own, everyone);
    if (!home) continue;
    const radius = medianDistance(points, home);
    if (radius > MOST_RADIUS * Math.min(view.width, view.height)) continue;
    const [x, y] = positionAt(view, ...home);
    const freeSide = freeSideOf(home, radius, grid, own, everyone);
    places.push({ group, colour, x, y, radius: radius / view.scale, freeSide, share: points.length / 2 / total });
  }
  return places;
}

function membersInView(view: View, ofNode: Int32Array): Map<number, Members> {
  const { positions, originX, originY, scale, width, height } = view;
  const { order, colours } = view.scene.nodes;
  const members = new Map<number, Members>();
  const stride = Math.ceil(view.nodesInView / SAMPLED_NODES);
  for (let at = 0; at < order.length; at += stride) {
    const node = order[at];
    const x = originX + positions[2 * node] * scale;
    const y = originY - positions[2 * node + 1] * scale;
    if (!(x >= 0 && x <= width && y >= 0 && y <= height) || isFaded(colours[node])) continue;
    const known = members.get(ofNode[node]);
    if (known) known.points.push(x, y);
    else members.set(ofNode[node], { colour: colours[node], points: [x, y] });
  }
  return members;
}

/** The middle of the patch where the group's nodes are both many and unmixed. */
function homeOf(
  points: number[],
  grid: CountGrid,
  own: Uint16Array,
  everyone: Uint16Array,
): [number, number] | undefined {
  let [best, highest] = [-1, 0];
  for (let at = 0; at < points.length; at += 2) {
    const cell = grid.cellAt(points[at], points[at + 1]);
    const purity = own[cell] / everyone[cell];
    if (purity >= LEAST_PURITY && own[cell] * purity > highest) [best, highest] = [at, own[cell] * purity];
  }
  if (best < 0) return undefined;
  let [x, y, count] = [0, 0, 0];
  for (let at = 0; at < points.length; at += 2) {
    if (Math.hypot(points[at] - points[best], points[at + 1] - points[best + 1]) > 2 * grid.side) continue;
    x += points[at];
    y += points[at + 1];
    count++;
  }
  return [x / count, y / count];
}

function freeSideOf(
  [x, y]: [number, number],
  radius: number,
  grid: CountGrid,
  own: Uint16Array,
  everyone: Uint16Array,
): number {
  const [above, below] = [-1, 1].map((side) => {
    const cells = [-1.5, 1.5].map((across) => grid.cellAt(x + across * grid.side, y + side * (radius + grid.side)));
    return cells.reduce((sum, cell) => sum + everyone[cell] - own[cell], 0);
  });
  if (!(Math.min(above, below) < MOST_STRANGERS * own[grid.cellAt(x, y)])) return 0;
  return above <= below ? -1 : 1;
}

function medianDistance(points: number[], [x, y]: [number, number]): number {
  const distances = new Float32Array(points.length / 2);
  return distances.map((_, at) => Math.hypot(points[2 * at] - x, points[2 * at + 1] - y)).sort()[distances.length >> 1];
}

/** Square cells over a view, with a border of one. */
class CountGrid {
  readonly side: number;
  private readonly columns: number;
  private readonly rows: number;

  constructor({ width, height }: View) {
    this.side = Math.max(Math.min(width, height) / CELLS, Math.max(width, height) / (4 * CELLS));
    this.columns = Math.floor(width / this.side) + 3;
    this.rows = Math.floor(height / this.side) + 3;
  }

  cellAt(x: number, y: number): number {
    return (Math.floor(y / this.side) + 1) * this.columns + Math.floor(x / this.side) + 1;
  }

  /** For each cell, how many of the points lie in it or beside it. */
  count(points: number[]): Uint16Array {
    const counts = new Uint16Array(this.columns * this.rows);
    for (let at = 0; at < points.length; at += 2) {
      const cell = this.cellAt(points[at], points[at + 1]);
      for (let row = cell - this.columns; row <= cell + this.columns; row += this.columns) {
        for (let near = row - 1; near <= row + 1; near++) counts[near]++;
      }
    }
    return counts;
  }
}
