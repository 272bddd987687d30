// How much ink each edge gets, so that a view is neither a blot nor blank.
import { eachOrAll } from '../model/scene';
import { clipEdge, createSegment, lengthOf, type Segment } from './clip';
import { squaredLength } from './drawing';
import type { Projection } from './projection';

export interface Exposure {
  /** Of the density; see `toneOf`. */
  readonly gain: number;
  /** The share of its ink that a long edge between two groups keeps in a density. */
  readonly crossingInk: number;
}

/** Those of the first `share` of the edges that are in view. */
export interface EdgeSample {
  readonly edges: number[];
  readonly share: number;
}

const CELL = 20;
const EDGES_PER_CELL = 3;
/** The inked cell at this quantile gets this exposure, unless a lone line would then be too dark. */
const TYPICAL = { quantile: 0.75, exposure: 0.8 };
/** Long edges between groups mix to grey, so they pass this exposure in no more than this share of the view. */
const CROSSING = { area: 0.08, exposure: 0.25, fromMedians: 2 };
const MOST_GAIN = 6;
/** An edge fades once the square on it is this share of the view. */
const FADING_AREA = 0.2;
/** An edge of the highest salience has this many times the ink of a common one. */
const MOST_SALIENT_INK = 16;
export const DARKEST_TONE = 0.9;

/** The opacity of a pixel under `exposure` = gain × lines. Its tail is heavy, so dense cores still show their grain. */
export function toneOf(exposure: number): number {
  return DARKEST_TONE * (1 - 1 / Math.sqrt(1 + exposure));
}

/** How many times the ink of a common edge an edge has, by its salience. */
export function salientInk(salience: number): number {
  return MOST_SALIENT_INK ** (salience / 255);
}

/** The ink of an edge in a density. */
export function densityWidth(view: Projection & Exposure, edge: number): number {
  const width = fadedWidth(view, edge);
  const { salience } = view.scene.edges;
  if (salience?.[edge]) return salientInk(salience[edge]) * width;
  return view.crossingInk < 1 && crossesGroups(view, edge) ? view.crossingInk * width : width;
}

export function exposureOf(projection: Projection, { edges, share }: EdgeSample, dense: boolean): Exposure {
  const { scene, lineWidth } = projection;
  const widthOf = (edge: number): number =>
    dense ? fadedWidth(projection, edge) : lineWidth * eachOrAll(scene.edges.widths, edge);
  const depthsIn = (part: number[]): Float32Array => depthsOf(projection, { edges: part, share }, widthOf).sort();
  const gainAt = (depths: Float32Array, quantile: number, exposure: number): number =>
    Math.min(MOST_GAIN, (exposure * share) / (depths[Math.floor(quantile * depths.length)] ?? 0));
  const inked = depthsIn(edges).filter((depth) => depth > 0);
  const gain = gainAt(inked, TYPICAL.quantile, TYPICAL.exposure);
  if (!dense) return { gain, crossingInk: 1 };
  const crossing = depthsIn(edges.filter((edge) => crossesGroups(projection, edge)));
  return { gain, crossingInk: Math.min(1, gainAt(crossing, 1 - CROSSING.area, CROSSING.exposure) / gain) };
}

/** A long edge has less ink, or edges that only pass by would drown those that belong. */
function fadedWidth({ scene, positions, scale, width, height, lineWidth }: Projection, edge: number): number {
  const { ends, widths } = scene.edges;
  const fade = Math.min(1, (FADING_AREA * width * height) / (scale * scale * squaredLength(ends, edge, positions)));
  return lineWidth * eachOrAll(widths, edge) * fade;
}

/** Whether an edge is long, and takes its colour from two ends that differ. */
function crossesGroups({ scene: { nodes, edges }, positions, edgeLengths }: Projection, edge: number): boolean {
  const { ends, colours } = edges;
  if (eachOrAll(colours, edge) !== 0 || nodes.colours[ends[2 * edge]] === nodes.colours[ends[2 * edge + 1]])
    return false;
  return squaredLength(ends, edge, positions) > (CROSSING.fromMedians * edgeLengths.median) ** 2;
}

/** How deep the edges lie on each cell of a grid. A thin sample needs large cells, or it would seem to lie in heaps. */
function depthsOf(
  projection: Projection,
  { edges, share }: EdgeSample,
  widthOf: (edge: number) => number,
): Float32Array {
  const { width, height } = projection;
  const cell = Math.max(CELL, Math.sqrt((EDGES_PER_CELL * (1 - share) * width * height) / (edges.length + 1)));
  const columns = Math.floor(width / cell) + 1;
  const depths = new Float32Array(columns * (Math.floor(height / cell) + 1));
  const segment = createSegment();
  for (const edge of edges) {
    clipEdge(projection, edge, 0, segment);
    inkCells(depths, columns, cell, segment, widthOf(edge));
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
