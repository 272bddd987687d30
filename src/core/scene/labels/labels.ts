import { boxAt, fits, leastCovering, LINE_HEIGHT, overlap, sidesOf, type Rect, type Slot } from './label-slots';
import { labelAt } from '../model/label-text';
import { isInView, radiusOf, screenX, screenY, type Projection } from '../view/projection';
import { edgesInView, pointOn, strokesOf, type Stroke } from '../draw/strokes';
import type { View } from '../view/view';

/** The width of a text at a font size. */
export type MeasureText = (text: string, size: number) => number;

export interface Label extends Slot {
  text: string;
  size: number;
  /** Absent for an edge's label. */
  node?: number;
}

/** What may be labelled, best first. Finding it can take a pass over the graph, so it is kept while the camera moves. */
export interface LabelCandidates {
  nodes: number[];
  /** How many of the first nodes were asked for by name. */
  wanted: number;
  /** The edges in view, where they are few enough to be labelled and for labels to keep clear of them. */
  edges: number[];
}

const TEXT_SIZE = { node: 12, large: 14, edge: 10 };
const MOST_CANDIDATES = 800;
const MOST_WANTED = 300;
const FEW_EDGES = 1500;
const STUB = { distance: 9, size: 4 };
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
  const fewEdges = view.edgesInView <= FEW_EDGES && (edges.labels.column || view.nodesInView <= FEW_NODES);
  return { nodes: [...chosen], wanted: wantedCount, edges: fewEdges ? edgesInView(view) : [] };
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
  const strokes = [...strokesOf(view, edges)];
  const stubs = edgeStubsOf(view, strokes);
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
    const box = leastCovering(free, stubs.get(node) ?? [], discs, rank, rank < wanted ? 0 : rank);
    if (!box) continue;
    placed.push({ ...box, text, size, node });
    if (thinned) quota--;
  }
  if (view.scene.edges.labels.column) placeEdgeLabels(view, strokes, measure, discs, placed);
  return placed;
}

function placeEdgeLabels(view: View, strokes: Stroke[], measure: MeasureText, discs: Rect[], placed: Label[]): void {
  const size = TEXT_SIZE.edge;
  for (const { edge, path } of strokes) {
    const text = labelAt(view.scene.edges.labels, edge);
    if (text === '') continue;
    const [x, y] = pointOn(path, 0.5);
    const width = measure(text, size);
    const box = boxAt(x - width / 2, y - (LINE_HEIGHT * size) / 2, width, size, 'middle');
    if (fits(view, box, placed) && !discs.some((disc) => overlap(box, disc, 0))) placed.push({ ...box, text, size });
  }
}

function discBox(view: View, node: number): Rect {
  const [x, y, radius] = [screenX(view, node), screenY(view, node), anchorRadius(view, node)];
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

/** For each node, a spot a little way along each of its edges, where an arrow would be. */
function edgeStubsOf(view: View, strokes: Stroke[]): Map<number, Rect[]> {
  const stubs = new Map<number, Rect[]>();
  const add = (node: number, [x, y, towardX, towardY]: number[], distance: number): void => {
    const share = distance / Math.hypot(towardX - x, towardY - y);
    const [left, top] = [x + share * (towardX - x) - STUB.size / 2, y + share * (towardY - y) - STUB.size / 2];
    if (!stubs.has(node)) stubs.set(node, []);
    stubs.get(node)?.push({ left, top, right: left + STUB.size, bottom: top + STUB.size });
  };
  const { ends } = view.scene.edges;
  for (const { edge, path, arrow } of strokes) {
    add(ends[2 * edge], path, STUB.distance);
    add(ends[2 * edge + 1], [...path.slice(-2), ...path.slice(-4, -2)], arrow ? 0 : STUB.distance);
  }
  return stubs;
}
