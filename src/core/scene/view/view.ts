import { clipEdge, createSegment, lengthOf, type Segment } from './clip';
import { isInView, type Projection } from './projection';
import { eachOrAll } from '../model/scene';

/** A projection with the way that its edges are drawn, which follows from a survey of a sample of them. */
export interface View extends Projection {
  /** Estimates of what is in view. */
  readonly nodesInView: number;
  readonly edgesInView: number;
  /** How many lines will be drawn, and their whole length. */
  readonly lineCount: number;
  readonly inkLength: number;
  /** Whether edges are summed into a density. Otherwise each is a stroke, with its arrow, bend or loop. */
  readonly dense: boolean;
  /** The exposure of the density; see `toneOf`. */
  readonly gain: number;
  /** In a density, edges longer than this are thinned in proportion, and those that stay weigh more. */
  readonly thinningLength: number;
  readonly strokeOpacity: number;
}

const SURVEYED_NODES = 4096;
const EXACT_NODES = 1000;
const SURVEYED_EDGES = 24_000;
/** The survey stops once it has found this many edges in view. */
const ENOUGH_EDGES = 3000;
const CELL = 20;
const EDGES_PER_CELL = 3;
const ALWAYS_STROKES = 3000;
const MOST_STROKES = 30_000;
/** In mean lines over a pixel: where strokes give way to density, and where more lines no longer change a density. */
const MOST_STROKE_DEPTH = 0.6;
const MOST_DEPTH = 20;
/** The inked cell at this quantile is exposed to `TYPICAL_EXPOSURE`, unless a lone line would then be too dark. */
const TYPICAL_QUANTILE = 0.75;
const TYPICAL_EXPOSURE = 0.8;
const MOST_GAIN = 6;
const LEAST_STROKE_OPACITY = 0.12;
/** An edge fades once the square on it is this share of the view. */
const FADING_AREA = 0.2;
export const DARKEST_TONE = 0.9;

/** The opacity of a pixel under `exposure` = gain × lines. Its tail is heavy, so dense cores still show their grain. */
export function toneOf(exposure: number): number {
  return DARKEST_TONE * (1 - 1 / Math.sqrt(1 + exposure));
}

/** The ink of an edge in a density. A long one has less, or edges that only pass by would drown those that belong. */
export function densityWidth({ scene, positions, scale, width, height, lineWidth }: Projection, edge: number): number {
  const { ends, widths } = scene.edges;
  const dx = positions[2 * ends[2 * edge]] - positions[2 * ends[2 * edge + 1]];
  const dy = positions[2 * ends[2 * edge] + 1] - positions[2 * ends[2 * edge + 1] + 1];
  const fade = Math.min(1, (FADING_AREA * width * height) / (scale * scale * (dx * dx + dy * dy)));
  return lineWidth * eachOrAll(widths, edge) * fade;
}

export function viewOf(projection: Projection): View {
  const { edges, lengths, share } = surveyEdges(projection);
  const area = projection.width * projection.height;
  const edgesInView = lengths.length / share;
  const fullLength = lengths.reduce((sum, length) => sum + length, 0) / share;
  const dense = edgesInView > MOST_STROKES || (edgesInView > ALWAYS_STROKES && fullLength > MOST_STROKE_DEPTH * area);
  const inked = depthsOf(projection, edges, dense, share)
    .filter((depth) => depth > 0)
    .sort();
  const typicalDepth = inked.length === 0 ? 0 : inked[Math.floor(TYPICAL_QUANTILE * inked.length)] / share;
  const gain = Math.min(MOST_GAIN, TYPICAL_EXPOSURE / typicalDepth);
  const thinned = dense && fullLength > MOST_DEPTH * area;
  const thinningLength = thinned ? capThatLeaves(lengths, MOST_DEPTH * area * share) : Infinity;
  return {
    ...projection,
    nodesInView: countNodesInView(projection),
    edgesInView,
    lineCount: lengths.reduce((sum, length) => sum + Math.min(1, thinningLength / length || 0), 0) / share,
    inkLength: thinned ? MOST_DEPTH * area : fullLength,
    dense,
    gain,
    thinningLength,
    strokeOpacity: Math.max(LEAST_STROKE_OPACITY, toneOf(gain)),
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
function countEveryNodeInView({ scene, positions, originX, originY, scale, width, height }: Projection): number {
  const { colours } = scene.nodes;
  let count = 0;
  for (let node = 0; node < colours.length; node++) {
    const x = originX + positions[2 * node] * scale;
    const y = originY - positions[2 * node + 1] * scale;
    if (Math.abs(2 * x - width) <= width && y >= 0 && y <= height && colours[node] !== 0) count++;
  }
  return count;
}

/** Those of the first `share` of the edges that are in view, and their lengths there. */
function surveyEdges(projection: Projection): { edges: number[]; lengths: number[]; share: number } {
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

/** How deep the edges lie on each cell of a grid. A thin sample needs large cells, or it would seem to lie in heaps. */
function depthsOf(projection: Projection, edges: number[], dense: boolean, share: number): Float32Array {
  const { scene, width, height, lineWidth } = projection;
  const cell = Math.max(CELL, Math.sqrt((EDGES_PER_CELL * (1 - share) * width * height) / (edges.length + 1)));
  const columns = Math.floor(width / cell) + 1;
  const depths = new Float32Array(columns * (Math.floor(height / cell) + 1));
  const segment = createSegment();
  for (const edge of edges) {
    clipEdge(projection, edge, 0, segment);
    inkCells(
      depths,
      columns,
      cell,
      segment,
      dense ? densityWidth(projection, edge) : lineWidth * eachOrAll(scene.edges.widths, edge),
    );
  }
  return depths;
}

function inkCells(depths: Float32Array, columns: number, cell: number, segment: Segment, width: number): void {
  const length = lengthOf(segment);
  const steps = Math.ceil(length / cell);
  for (let step = 0.5; step < steps; step++) {
    const x = segment[0] + ((segment[2] - segment[0]) * step) / steps;
    const y = segment[1] + ((segment[3] - segment[1]) * step) / steps;
    depths[Math.floor(y / cell) * columns + Math.floor(x / cell)] += (width * length) / (steps * cell * cell);
  }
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
