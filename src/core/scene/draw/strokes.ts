import { edgeColour } from './batches';
import { clipAxis, clipEdge, createSegment } from '../view/clip';
import { opacityOf, withOpacity } from '../colour/colour';
import { radiusOf, screenX, screenY, shapeOf, type Projection } from '../view/projection';
import { eachOrAll, isDirectedAt } from '../model/scene';
import { apothemOf, depthInside } from '../model/shapes';
import { salientInk } from '../view/exposure';
import { sidesBeyond } from '../view/sides';
import type { View } from '../view/view';

/** One edge as it is drawn in detail. */
export interface Stroke {
  edge: number;
  colour: number;
  width: number;
  /** x and y of a line's two ends, or of a cubic Bézier curve's four points. */
  path: number[];
  /** x and y of the three corners of its head. */
  arrow?: number[];
}

interface Disc {
  x: number;
  y: number;
  radius: number;
  shape: number;
}

/** A bend or a loop can reach this far from the straight line between an edge's ends. */
const REACH = 80;
const WIDEST_GAP = 20;
const ARROWS_FROM_RADIUS = 1.8;
const LOOP_OPENING = 0.6;
/** Among many edges, one that only passes by fades to this opacity as its nearer end gets this many pixels from the view. */
const PASSING = { fromEdges: 150, opacity: 0.3, distance: 120 };

/** Adds the edges from `from` up to `to` that can be seen. */
export function collectEdgesInView(projection: Projection, from: number, to: number, edges: number[]): void {
  const segment = createSegment();
  const reach = Math.min(REACH, 10 * projection.radius);
  const { ends } = projection.scene.edges;
  const sides = sidesBeyond(projection, ends.length);
  for (let edge = from; edge < to; edge++) {
    if (sides && (sides[ends[2 * edge]] & sides[ends[2 * edge + 1]]) !== 0) continue;
    if (clipEdge(projection, edge, reach, segment)) edges.push(edge);
  }
}

export function edgesInView(projection: Projection): number[] {
  const edges: number[] = [];
  collectEdgesInView(projection, 0, projection.scene.edges.ends.length / 2, edges);
  return edges;
}

/**
 * From front to back. Edges that join the same two nodes fan out, and loops nest on the side where a node has the
 * fewest edges.
 */
export function* strokesOf(view: View, edges: readonly number[]): Generator<Stroke> {
  const { ends, widths, directed, salience } = view.scene.edges;
  const pulls = pullsOnLoopedNodes(view, edges);
  const ordered = salience ? [...edges].sort((a, b) => salience[b] - salience[a]) : edges;
  for (const bundle of bundlesOf(view, ordered)) {
    for (const [place, edge] of bundle.entries()) {
      const [source, target] = [ends[2 * edge], ends[2 * edge + 1]];
      const [from, to] = [discOf(view, source), discOf(view, target)];
      const pull = source === target ? pulls.get(source) : undefined;
      const lane = (place - (bundle.length - 1) / 2) * (source < target ? 1 : -1);
      const path = pull
        ? loopPath(from, Math.atan2(-pull.y, -pull.x), view.radius * (1 + place * Math.min(0.6, 3 / bundle.length)))
        : linkPath(from, to, lane, bundle.length);
      if (!path) continue;
      const width = view.lineWidth * eachOrAll(widths, edge);
      const pointed = isDirectedAt(directed, edge);
      const arrow = pointed && view.radius >= ARROWS_FROM_RADIUS ? cutArrow(path, width, view.radius) : undefined;
      const colour = edgeColour(view.scene, edge);
      if (path.length === 4 && !clipLine(view, path)) continue;
      const opacity = opacityOf(colour) * strokeOpacityOf(view, edge) * passingOpacity(view, from, to);
      yield { edge, colour: withOpacity(colour, opacity), width, path, arrow };
    }
  }
}

/** The point at `t`, from 0 to 1, along a stroke's path. */
export function pointOn(path: number[], t: number): [number, number] {
  const s = 1 - t;
  const along = (axis: number): number =>
    path.length === 4
      ? s * path[axis] + t * path[axis + 2]
      : s * s * (s * path[axis] + 3 * t * path[axis + 2]) + t * t * (3 * s * path[axis + 4] + t * path[axis + 6]);
  return [along(0), along(1)];
}

/** An edge that must stand out is as opaque as several others on top of each other. */
function strokeOpacityOf({ scene, strokeOpacity }: View, edge: number): number {
  const { salience } = scene.edges;
  return salience?.[edge] ? 1 - (1 - strokeOpacity) ** Math.sqrt(salientInk(salience[edge])) : strokeOpacity;
}

function passingOpacity({ width, height, edgesInView }: View, from: Disc, to: Disc): number {
  if (edgesInView < PASSING.fromEdges) return 1;
  const outside = ({ x, y }: Disc): number => Math.max(0, -x, -y, x - width, y - height);
  return 1 - (1 - PASSING.opacity) * Math.min(1, Math.min(outside(from), outside(to)) / PASSING.distance);
}

function discOf(view: View, node: number): Disc {
  return { x: screenX(view, node), y: screenY(view, node), radius: radiusOf(view, node), shape: shapeOf(view, node) };
}

function bundlesOf({ scene }: View, edges: readonly number[]): Iterable<number[]> {
  const { ends } = scene.edges;
  const bundles = new Map<number, number[]>();
  for (const edge of edges) {
    const [source, target] = [ends[2 * edge], ends[2 * edge + 1]];
    const pair = Math.min(source, target) * scene.nodes.sizes.length + Math.max(source, target);
    const bundle = bundles.get(pair);
    if (bundle) bundle.push(edge);
    else bundles.set(pair, [edge]);
  }
  return bundles.values();
}

/** For each node with a loop, the sum of the directions of its other edges. A slight pull down settles a tie. */
function pullsOnLoopedNodes(view: View, edges: readonly number[]): Map<number, { x: number; y: number }> {
  const { ends } = view.scene.edges;
  const looped = edges.filter((edge) => ends[2 * edge] === ends[2 * edge + 1]);
  const pulls = new Map(looped.map((edge) => [ends[2 * edge], { x: 0, y: 0.01 }]));
  for (const end of pulls.size === 0 ? [] : edges.flatMap((edge) => [2 * edge, 2 * edge + 1])) {
    const pull = pulls.get(ends[end]);
    if (!pull) continue;
    const [from, to] = [discOf(view, ends[end]), discOf(view, ends[end ^ 1])];
    const distance = Math.hypot(to.x - from.x, to.y - from.y) || 1;
    pull.x += (to.x - from.x) / distance;
    pull.y += (to.y - from.y) / distance;
  }
  return pulls;
}

function loopPath(disc: Disc, angle: number, size: number): number[] {
  const { x, y, radius } = disc;
  const at = (turn: number, distance: number): number[] => [
    x + distance * Math.cos(angle + turn),
    y + distance * Math.sin(angle + turn),
  ];
  const far = 1.3 * radius + 4.5 * size;
  const [out, back] = [at(-LOOP_OPENING, far), at(LOOP_OPENING, far)];
  return [outlineToward(disc, out[0], out[1]), out, back, outlineToward(disc, back[0], back[1])].flat();
}

/** From outline to outline. `lane` counts from the middle of the bundle; an edge that its nodes cover has no path. */
function linkPath(from: Disc, to: Disc, lane: number, lanes: number): number[] | undefined {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.sqrt(dx * dx + dy * dy);
  if (lane === 0)
    return length > from.radius + to.radius
      ? [...outlineToward(from, to.x, to.y), ...outlineToward(to, from.x, from.y)]
      : undefined;
  if (length === 0) return undefined;
  const bend = lane * Math.min(WIDEST_GAP / length, 0.25, 0.9 / lanes);
  const [x1, y1] = [from.x + dx / 3 - dy * bend, from.y + dy / 3 + dx * bend];
  const [x2, y2] = [x1 + dx / 3, y1 + dy / 3];
  return [...outlineToward(from, x1, y1), x1, y1, x2, y2, ...outlineToward(to, x2, y2)];
}

function outlineToward({ x, y, radius, shape }: Disc, towardX: number, towardY: number): [number, number] {
  const share = Math.min(0.99, (apothemOf(shape) * radius) / -depthInside(shape, towardX - x, towardY - y, 0));
  return [x + share * (towardX - x), y + share * (towardY - y)];
}

/** Shortens the path by an arrowhead, and gives the head's corners. */
function cutArrow(path: number[], width: number, radius: number): number[] | undefined {
  const [fromX, fromY, tipX, tipY] = path.slice(-4);
  const run = Math.sqrt((tipX - fromX) ** 2 + (tipY - fromY) ** 2);
  const length = Math.min(0.7 * run, Math.min(6, 1.1 * radius) + 2.5 * width);
  if (length < 2) return undefined;
  const [backX, backY] = [((fromX - tipX) * length) / run, ((fromY - tipY) * length) / run];
  const [baseX, baseY] = [tipX + backX, tipY + backY];
  path.splice(-2, 2, baseX, baseY);
  return [tipX, tipY, baseX - 0.42 * backY, baseY + 0.42 * backX, baseX + 0.42 * backY, baseY - 0.42 * backX];
}

const clipped = createSegment();

/** Seen from close by, a line's ends lie further away than single precision can place them. */
function clipLine({ width, height }: View, path: number[]): boolean {
  clipped.set(path);
  if (!clipAxis(clipped, 0, -REACH, width + REACH) || !clipAxis(clipped, 1, -REACH, height + REACH)) return false;
  for (let at = 0; at < 4; at++) path[at] = clipped[at];
  return true;
}
