import { rowsOf } from '../../analysis/pick';
import type { Positions } from '../../graph/graph';
import type { Box } from '../../layout/box';
import type { Scene } from '../model/scene';
import { boundsOfShown, bulkOf, longerSideOf } from './bulk';

/** A scene at given positions, with what every view of it needs to know. */
export interface Drawing {
  readonly scene: Scene;
  readonly positions: Positions;
  /** Around the nodes on show. */
  readonly bounds: Box;
  /** Around all of them but a few far ones. */
  readonly bulk: Box;
  /** The typical distance between near nodes, from which radii follow. */
  readonly spacing: number;
  /** The lower quartile and the median of the edges' lengths. */
  readonly edgeLengths: { readonly short: number; readonly median: number };
  /** The largest radius of each node that a focus has gathered, in the unit of the positions. */
  readonly rooms?: ReadonlyMap<number, number>;
}

const SAMPLED_NODES = 4096;
const SAMPLED_EDGES = 1024;
const PROBED_NODES = 192;
/** A typical radius is this share of the spacing, and eases towards `FULL_RADIUS` pixels as the view closes in. */
const RADIUS_PER_SPACING = 0.3;
const FULL_RADIUS = 11;
/** Nodes under a pixel across blend into a tint, which would be too pale without this much more radius. */
const DUST_BOOST = 0.8;
/**
 * Where short edges show that nodes huddle closer than the spacing says, radii grow more slowly past `from` pixels, so
 * that closing in pulls a pile apart.
 */
const HUDDLE = { from: 1.2, spacingsPerEdge: 1.3, slowest: 0.35 };
export const LARGEST_RADIUS = 60;

export function drawingOf(scene: Scene, positions: Positions): Drawing {
  const { colours, order } = scene.nodes;
  const bounds = boundsOfShown(colours, positions);
  const sample = samplePoints(order, positions);
  const bulk = bulkOf(colours, positions, sample, bounds);
  const spacing = spacingOf(sample, order.length, bounds);
  return { scene, positions, bounds, bulk, spacing, edgeLengths: edgeLengthsOf(scene, positions) };
}

/** A typical node's radius in the unit of the positions, over all nodes that have one. */
export function radiusInPositionUnits(positions: Positions): number {
  const placed = new Uint8Array(positions.length / 2);
  for (let node = 0; node < placed.length; node++) {
    placed[node] = +Number.isFinite(positions[2 * node] + positions[2 * node + 1]);
  }
  const nodes = rowsOf(placed);
  return RADIUS_PER_SPACING * spacingOf(samplePoints(nodes, positions), nodes.length, boundsOfShown(placed, positions));
}

/** A share of the way from one drawing to another, in the given array. Its bounds hold every node, though not tightly. */
export function drawingBetween(from: Drawing, to: Drawing, share: number, positions: Positions): Drawing {
  const [start, end] = [from.positions, to.positions];
  for (let at = 0; at < end.length; at++) positions[at] = start[at] + share * (end[at] - start[at]);
  const mix = (a: number, b: number): number => a + share * (b - a);
  const mixBoxes = (a: Box, b: Box): Box => ({
    left: mix(a.left, b.left),
    right: mix(a.right, b.right),
    bottom: mix(a.bottom, b.bottom),
    top: mix(a.top, b.top),
  });
  const [bounds, bulk] = [mixBoxes(from.bounds, to.bounds), mixBoxes(from.bulk, to.bulk)];
  const edgeLengths = {
    short: mix(from.edgeLengths.short, to.edgeLengths.short),
    median: mix(from.edgeLengths.median, to.edgeLengths.median),
  };
  return { scene: to.scene, positions, bounds, bulk, spacing: mix(from.spacing, to.spacing), edgeLengths };
}

/** The square of an edge's length, in the unit of the positions. */
export function squaredLength(ends: Uint32Array, edge: number, positions: Positions): number {
  const dx = positions[2 * ends[2 * edge]] - positions[2 * ends[2 * edge + 1]];
  const dy = positions[2 * ends[2 * edge] + 1] - positions[2 * ends[2 * edge + 1] + 1];
  return dx * dx + dy * dy;
}

function edgeLengthsOf({ edges: { ends } }: Scene, positions: Positions): Drawing['edgeLengths'] {
  const lengths = new Float64Array(Math.min(SAMPLED_EDGES, ends.length / 2))
    .map((_, edge) => Math.sqrt(squaredLength(ends, edge, positions)))
    .filter((length) => length > 0)
    .sort();
  const quantile = (share: number): number => lengths[Math.floor(share * lengths.length)] ?? Number.MAX_VALUE;
  return { short: quantile(0.25), median: quantile(0.5) };
}

function samplePoints(nodes: Uint32Array, positions: Positions): Float32Array {
  const count = Math.min(nodes.length, SAMPLED_NODES);
  const sample = new Float32Array(2 * count);
  for (let at = 0; at < count; at++) {
    const node = nodes[Math.floor((at * nodes.length) / count)];
    sample[2 * at] = positions[2 * node];
    sample[2 * at + 1] = positions[2 * node + 1];
  }
  return sample;
}

/** The median distance to the third nearest node, found in a sample and scaled to the density of all nodes. */
function spacingOf(sample: Float32Array, nodeCount: number, bounds: Box): number {
  const count = sample.length / 2;
  const probes = Math.min(count, PROBED_NODES);
  const distances = Array.from({ length: probes }, (_, probe) =>
    thirdNearest(sample, Math.floor((probe * count) / probes)),
  )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  if (distances.length === 0) return (longerSideOf(bounds) || 1) / Math.sqrt(nodeCount || 1);
  return distances[distances.length >> 1] * Math.sqrt(count / nodeCount);
}

function thirdNearest(points: Float32Array, point: number): number {
  let [first, second, third] = [Infinity, Infinity, Infinity];
  for (let at = 0; at < points.length; at += 2) {
    const dx = points[at] - points[2 * point];
    const dy = points[at + 1] - points[2 * point + 1];
    const square = dx * dx + dy * dy;
    if (!(square > 0 && square < third)) continue;
    third = Math.max(second, square);
    second = Math.max(first, Math.min(second, square));
    first = Math.min(first, square);
  }
  return Math.sqrt(third);
}

/** The radius in pixels of a node of size 1, at a scale in pixels per unit. */
export function typicalRadius({ scene, spacing, edgeLengths }: Drawing, scale: number): number {
  const even = RADIUS_PER_SPACING * spacing * scale;
  const growth = Math.min(1, Math.max(HUDDLE.slowest, (HUDDLE.spacingsPerEdge * edgeLengths.short) / spacing));
  const free = Math.min(even, HUDDLE.from + growth * (even - HUDDLE.from));
  const boost = 1 + DUST_BOOST / (1 + 6 * free * free);
  return Math.min((boost * FULL_RADIUS * free) / (FULL_RADIUS + free), (scene.mostRadius ?? Infinity) * scale);
}
