import { labelAt } from './label-text';
import { isInView, radiusOf, screenX, screenY, type Projection } from './projection';
import { edgesInView, pointOn, strokesOf } from './strokes';
import type { View } from './view';

/** The width of a text at a font size. */
export type MeasureText = (text: string, size: number) => number;

/** In CSS pixels, with y pointing down. */
interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Label extends Rect {
  text: string;
  size: number;
  /** Absent for an edge's label. */
  node?: number;
  /** The side of the box that stays put if the text comes out in another font. */
  anchor: 'start' | 'middle' | 'end';
}

/** What may be labelled, best first. Finding it can take a pass over the graph, so it is kept while the camera moves. */
export interface LabelCandidates {
  nodes: number[];
  /** How many of the first nodes were asked for by name. */
  wanted: number;
  edges: number[];
}

const TEXT_SIZE = { node: 12, large: 14, edge: 10 };
const LINE_HEIGHT = 1.2;
const GAP = 4;
/** Labels any closer would read as one. */
const WORD_GAP = 7;
/** A label that only touches another node could be taken for its label. Hiding that node costs 1. */
const TOUCH_COST = 0.3;
const MOST_CANDIDATES = 800;
const MOST_WANTED = 300;
const MOST_LABELLED_EDGES = 1500;
/** With up to this many nodes in view, every label that fits is shown. With more, only a few that lie well apart. */
const FEW_NODES = 350;
const FULL_CROWD = 5000;
const AREA_PER_NAME = 20_000;
const AREA_PER_ID = 60_000;
export const ANCHOR = { leastRadius: 3, ring: 1 };

export function anchorRadius(projection: Projection, node: number): number {
  return Math.max(ANCHOR.leastRadius, radiusOf(projection, node));
}

/** Where only a few of many nodes are labelled, those are drawn again with a ring, to show which ones are meant. */
export function anchorsOf(view: View, labels: readonly Label[]): number[] {
  return view.nodesInView > FEW_NODES ? labels.flatMap(({ node }) => node ?? []) : [];
}

/** `wanted` nodes come first and are exempt from thinning. */
export function labelCandidates(view: View, wanted: Iterable<number> = []): LabelCandidates {
  const { nodes, edges } = view.scene;
  const chosen = new Set<number>();
  const gather = (from: Iterable<number>, most: number): number => {
    for (const node of from) {
      if (chosen.size >= most) break;
      if (isInView(view, node) && nodes.colours[node] !== 0) chosen.add(node);
    }
    return chosen.size;
  };
  const wantedCount = gather(wanted, MOST_WANTED);
  if (nodes.labels.column || nodes.labels.ids) gather(firstInView(view), MOST_CANDIDATES);
  const labelsEdges = edges.labels.column && view.edgesInView <= MOST_LABELLED_EDGES;
  return { nodes: [...chosen], wanted: wantedCount, edges: labelsEdges ? edgesInView(view) : [] };
}

function firstInView(view: View): number[] {
  const { order } = view.scene.nodes;
  const found: number[] = [];
  for (let at = 0; at < order.length && found.length < MOST_CANDIDATES; at++) {
    if (isInView(view, order[at])) found.push(order[at]);
  }
  return found;
}

/** Places as many labels as fit, so that none overlaps another or leaves the view. */
export function placeLabels(view: View, { nodes, wanted, edges }: LabelCandidates, measure: MeasureText): Label[] {
  const { labels: source, sizes } = view.scene.nodes;
  const crowded = view.nodesInView > FEW_NODES;
  const area = (source.column ? AREA_PER_NAME : AREA_PER_ID) * Math.min(1, Math.sqrt(view.nodesInView / FULL_CROWD));
  const discs = nodes.slice(0, crowded ? wanted : FEW_NODES).map((node) => discBox(view, node));
  const placed: Label[] = [];
  let quota = crowded ? (view.width * view.height) / area : Infinity;
  for (const [rank, node] of nodes.entries()) {
    const thinned = crowded && rank >= wanted;
    if (thinned && quota <= 0) break;
    const disc = discBox(view, node);
    if (thinned && placed.some((other) => overlap(disc, other, 0.3 * Math.sqrt(area)))) continue;
    const text = labelAt(source, node);
    if (text === '' || !isInView(view, node)) continue;
    const size = !crowded && sizes[node] >= 1.6 ? TEXT_SIZE.large : TEXT_SIZE.node;
    const free = sidesOf(disc, measure(text, size), size).filter((box) => fits(view, box, placed));
    const box = leastCovering(free, discs, rank, rank < wanted ? 0 : rank);
    if (!box) continue;
    placed.push({ ...box, text, size, node });
    if (thinned) quota--;
  }
  placeEdgeLabels(view, edges, measure, discs, placed);
  return placed;
}

function placeEdgeLabels(view: View, edges: number[], measure: MeasureText, discs: Rect[], placed: Label[]): void {
  const size = TEXT_SIZE.edge;
  for (const { edge, path } of strokesOf(view, edges)) {
    const text = labelAt(view.scene.edges.labels, edge);
    if (text === '') continue;
    const [x, y] = pointOn(path, 0.5);
    const width = measure(text, size);
    const box = boxAt(x - width / 2, y - (LINE_HEIGHT * size) / 2, width, size, 'middle');
    if (fits(view, box, placed) && !discs.some((disc) => overlap(box, disc, 0))) placed.push({ ...box, text, size });
  }
}

type Slot = Rect & Pick<Label, 'anchor'>;

function boxAt(left: number, top: number, width: number, size: number, anchor: Label['anchor']): Slot {
  return { left, top, right: left + width, bottom: top + LINE_HEIGHT * size, anchor };
}

function discBox(view: View, node: number): Rect {
  const [x, y, radius] = [screenX(view, node), screenY(view, node), anchorRadius(view, node)];
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

function sidesOf({ left, top, right, bottom }: Rect, width: number, size: number): Slot[] {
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

function fits({ width, height }: View, box: Rect, placed: Rect[]): boolean {
  const inside = box.left >= GAP && box.top >= 0 && box.right <= width - GAP && box.bottom <= height;
  return inside && !placed.some((other) => overlap(box, other, WORD_GAP, 0));
}

/** The slot that hides the fewest nodes. None may hide one of the first `protectedCount`, which matter more. */
function leastCovering(slots: Slot[], discs: Rect[], own: number, protectedCount: number): Slot | undefined {
  let [best, fewest]: [Slot | undefined, number] = [undefined, Infinity];
  for (const slot of slots) {
    let hidden = 0;
    for (let rank = 0; rank < discs.length && hidden < fewest; rank++) {
      if (rank === own || !overlap(slot, discs[rank], GAP, 0)) continue;
      hidden += !overlap(slot, discs[rank], -2) ? TOUCH_COST : rank < protectedCount ? Infinity : 1;
    }
    if (hidden < fewest) [best, fewest] = [slot, hidden];
  }
  return best;
}

function overlap(a: Rect, b: Rect, across: number, down = across): boolean {
  return a.left < b.right + across && b.left < a.right + across && a.top < b.bottom + down && b.top < a.bottom + down;
}
