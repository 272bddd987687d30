import { clipEdge, createSegment, lengthOf } from './clip';
import { exposureOf, toneOf, type EdgeSample, type Exposure } from './exposure';
import { isInView, type Projection } from './projection';

/** A projection with the way that its edges are drawn, which follows from a survey of a sample of them. */
export interface View extends Projection, Exposure {
  /** Estimates of what is in view. */
  readonly nodesInView: number;
  readonly edgesInView: number;
  /** How many lines will be drawn, and their whole length. */
  readonly lineCount: number;
  readonly inkLength: number;
  /** Whether edges are summed into a density. Otherwise each is a stroke, with its arrow, bend or loop. */
  readonly dense: boolean;
  /** In a density, edges longer than this are thinned in proportion, and those that stay weigh more. */
  readonly thinningLength: number;
  readonly strokeOpacity: number;
}

const SURVEYED_NODES = 4096;
const EXACT_NODES = 1000;
const SURVEYED_EDGES = 24_000;
/** The survey stops once it has found this many edges in view. */
const ENOUGH_EDGES = 3000;
const ALWAYS_STROKES = 3000;
const MOST_STROKES = 30_000;
/** In mean lines over a pixel: where strokes give way to density, and where more lines no longer change a density. */
const MOST_STROKE_DEPTH = 0.6;
const MOST_DEPTH = 20;
const LEAST_STROKE_OPACITY = 0.12;

export function viewOf(projection: Projection): View {
  const { edges, lengths, share } = surveyEdges(projection);
  const area = projection.width * projection.height;
  const edgesInView = lengths.length / share;
  const fullLength = lengths.reduce((sum, length) => sum + length, 0) / share;
  const dense = edgesInView > MOST_STROKES || (edgesInView > ALWAYS_STROKES && fullLength > MOST_STROKE_DEPTH * area);
  const { gain, crossingInk } = exposureOf(projection, { edges, share }, dense);
  const { opacity = 1 } = projection.scene.edges;
  const thinned = dense && fullLength > MOST_DEPTH * area;
  const thinningLength = thinned ? capThatLeaves(lengths, MOST_DEPTH * area * share) : Infinity;
  return {
    ...projection,
    nodesInView: countNodesInView(projection),
    edgesInView,
    lineCount: lengths.reduce((sum, length) => sum + Math.min(1, thinningLength / length || 0), 0) / share,
    inkLength: thinned ? MOST_DEPTH * area : fullLength,
    dense,
    gain: opacity * gain,
    crossingInk,
    thinningLength,
    strokeOpacity: Math.min(1, opacity * Math.max(LEAST_STROKE_OPACITY, toneOf(gain))),
  };
}

/** From a sample, but exactly where they are few, since that decides how they are labelled. */
function countNodesInView(projection: Projection): number {
  const { order } = projection.scene.nodes;
  const stride = Math.ceil(order.length / SURVEYED_NODES);
  let count = 0;
  for (let at = 0; at < order.length; at += stride) if (isInView(projection, order[at])) count += stride;
  if (stride === 1 || count > EXACT_NODES) return count;
  return Math.min(countEveryNodeInView(projection), order.length);
}

/** Views come in several shapes, so reading their fields for each of a million nodes would take many times as long. */
export function countEveryNodeInView({ scene, positions, originX, originY, scale, width, height }: Projection): number {
  const { colours } = scene.nodes;
  let count = 0;
  for (let node = 0; node < colours.length; node++) {
    const x = originX + positions[2 * node] * scale;
    const y = originY - positions[2 * node + 1] * scale;
    if (Math.abs(2 * x - width) <= width && y >= 0 && y <= height && colours[node] !== 0) count++;
  }
  return count;
}

/** With the edges' lengths in the view. */
function surveyEdges(projection: Projection): EdgeSample & { lengths: number[] } {
  const count = projection.scene.edges.ends.length / 2;
  const segment = createSegment();
  const edges: number[] = [];
  const lengths: number[] = [];
  let edge = 0;
  for (; edge < Math.min(count, SURVEYED_EDGES) && edges.length < ENOUGH_EDGES; edge++) {
    if (!clipEdge(projection, edge, 0, segment)) continue;
    edges.push(edge);
    lengths.push(lengthOf(segment));
  }
  return { edges, lengths, share: count === 0 ? 1 : edge / count };
}

/** The length to which the longer ones must be cut for all to add up to `total`. */
function capThatLeaves(lengths: number[], total: number): number {
  const sorted = Float64Array.from(lengths).sort();
  let left = total;
  for (let at = 0; at < sorted.length; left -= sorted[at++]) {
    const cap = left / (sorted.length - at);
    if (sorted[at] > cap) return cap;
  }
  return Infinity;
}
