import { rowsOf } from '../../analysis/pick';
import type { Positions } from '../../graph/graph';
import type { Box } from '../../layout/box';
import type { Scene } from '../model/scene';

/** A scene at given positions, with what every view of it needs to know. */
export interface Drawing {
  readonly scene: Scene;
  readonly positions: Positions;
  /** Around the nodes on show. */
  readonly bounds: Box;
  /** The typical distance between near nodes, from which radii follow. */
  readonly spacing: number;
}

const SAMPLED_NODES = 4096;
const PROBED_NODES = 192;
/** A typical radius is this share of the spacing, and eases towards `FULL_RADIUS` pixels as the view closes in. */
const RADIUS_PER_SPACING = 0.3;
const FULL_RADIUS = 11;
/** Nodes under a pixel across blend into a tint, which would be too pale without this much more radius. */
const DUST_BOOST = 0.45;
export const LARGEST_RADIUS = 60;

export function drawingOf(scene: Scene, positions: Positions): Drawing {
  const bounds = boundsOfShown(scene.nodes.colours, positions);
  return { scene, positions, bounds, spacing: spacingWithin(bounds, scene.nodes.order, positions) };
}

/** A typical node's radius in the unit of the positions, over all nodes that have one. */
export function radiusInPositionUnits(positions: Positions): number {
  const placed = new Uint8Array(positions.length / 2);
  for (let node = 0; node < placed.length; node++) {
    placed[node] = +Number.isFinite(positions[2 * node] + positions[2 * node + 1]);
  }
  return RADIUS_PER_SPACING * spacingWithin(boundsOfShown(placed, positions), rowsOf(placed), positions);
}

function spacingWithin({ left, right, bottom, top }: Box, nodes: Uint32Array, positions: Positions): number {
  return spacingOf(nodes, positions) || (Math.max(right - left, top - bottom) || 1) / Math.sqrt(nodes.length || 1);
}

/** A share of the way from one drawing to another, in the given array. Its bounds hold every node, though not tightly. */
export function drawingBetween(from: Drawing, to: Drawing, share: number, positions: Positions): Drawing {
  const [start, end] = [from.positions, to.positions];
  for (let at = 0; at < end.length; at++) positions[at] = start[at] + share * (end[at] - start[at]);
  const mix = (a: number, b: number): number => a + share * (b - a);
  const side = (name: keyof Box): number => mix(from.bounds[name], to.bounds[name]);
  const bounds = { left: side('left'), right: side('right'), bottom: side('bottom'), top: side('top') };
  return { scene: to.scene, positions, bounds, spacing: mix(from.spacing, to.spacing) };
}

function boundsOfShown(shown: Uint8Array | Uint32Array, positions: Positions): Box {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (let node = 0; node < shown.length; node++) {
    if (shown[node] === 0) continue;
    const x = positions[2 * node];
    const y = positions[2 * node + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < bottom) bottom = y;
    if (y > top) top = y;
  }
  return left <= right && bottom <= top ? { left, right, bottom, top } : { left: 0, right: 0, bottom: 0, top: 0 };
}

/** The median distance to the third nearest node, found in a sample and scaled to the density of all nodes. */
function spacingOf(order: Uint32Array, positions: Positions): number {
  const count = Math.min(order.length, SAMPLED_NODES);
  const sample = new Float32Array(2 * count);
  for (let at = 0; at < count; at++) {
    const node = order[Math.floor((at * order.length) / count)];
    sample[2 * at] = positions[2 * node];
    sample[2 * at + 1] = positions[2 * node + 1];
  }
  const probes = Math.min(count, PROBED_NODES);
  const distances = Array.from({ length: probes }, (_, probe) =>
    thirdNearest(sample, Math.floor((probe * count) / probes)),
  )
    .filter(Number.isFinite)
    .sort((a, b) => a - b);
  return distances.length === 0 ? 0 : distances[distances.length >> 1] * Math.sqrt(count / order.length);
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
export function typicalRadius({ spacing }: Drawing, scale: number): number {
  const free = RADIUS_PER_SPACING * spacing * scale;
  const boost = 1 + DUST_BOOST / (1 + 2 * free * free);
  return (boost * FULL_RADIUS * free) / (FULL_RADIUS + free);
}
