// The geometry of a fisheye, in the model's unit, where gathered neighbours lie about 2 apart.
import type { Positions } from '../../graph/graph';
import { boxAround, longerSide } from '../box';

/** The push of the gathered nodes falls with the cube of the distance; at this many clearings it moves nothing. */
export const REGION = 4;
/** Keeps the fisheye instant in the most crowded part of a huge graph. */
const MOST_SURROUNDING_NODES = 20_000;

export interface Lens {
  /** Of the disc that the neighbours fill. */
  radius: number;
  /** The radius that other nodes leave free. */
  clearing: number;
  /** The spring from the focus to a neighbour. */
  gathering: number;
  /** The spring that ties another node to where it was. */
  tether: number;
}

/** The springs that balance the push of `degree` neighbours at the wanted radii, for γ = 2. */
export function lensFor(degree: number): Lens {
  const charge = degree + 1;
  const radius = 0.5 + 1.1 * Math.sqrt(charge);
  const clearing = 1.35 * radius + 1;
  const area = radius * radius;
  const virial = (charge / area) * (Math.log(1 + area) + 1 / (1 + area) - 1);
  return { radius, clearing, gathering: virial / area, tether: charge / clearing ** 4 };
}

/** Where a tethered node at a distance comes to rest: the root of d − clearing⁴ / d³ = distance, by Newton's method. */
export function displaced(distance: number, clearing: number): number {
  let rest = Math.max(distance, clearing);
  for (let round = 0; round < 4; round++) {
    const ratio = (clearing / rest) ** 4;
    rest -= (rest * (1 - ratio) - distance) / (1 + 3 * ratio);
  }
  return rest;
}

export function nodesWithin(positions: Positions, node: number, reach: number): number[] {
  const x = positions[2 * node];
  const y = positions[2 * node + 1];
  const square = reach * reach;
  const near: number[] = [];
  for (let at = 0; at < positions.length; at += 2) {
    const dx = positions[at] - x;
    const dy = positions[at + 1] - y;
    if (dx * dx + dy * dy <= square) near.push(at >> 1);
  }
  return near;
}

/**
 * For a count: about the radius around a node that holds that many, or infinity if that is beyond `reach`. The top bits
 * of a float sort as it does.
 */
function radiiAround(positions: Positions, node: number, reach: number): (count: number) => number {
  const float = new Float32Array(1);
  const bits = new Uint32Array(float.buffer);
  const counts = new Uint32Array(2 ** 15);
  const near = nodesWithin(positions, node, reach);
  for (const other of near) {
    float[0] =
      (positions[2 * other] - positions[2 * node]) ** 2 + (positions[2 * other + 1] - positions[2 * node + 1]) ** 2;
    counts[bits[0] >>> 16]++;
  }
  return (count) => {
    if (count > near.length) return Infinity;
    let bin = 0;
    for (let total = counts[0]; total < count; total += counts[++bin]);
    bits[0] = bin << 16;
    return Math.sqrt(float[0]);
  };
}

/**
 * The length in the picture of the model's unit. The clearing gets the room that the neighbours would take at the
 * density around the focus, or at the picture's mean density if that is more.
 */
export function lensUnit(positions: Positions, focus: number, degree: number): number {
  const side = longerSide(boxAround(positions)) || 1;
  const places = degree + 8;
  const atMeanDensity = 0.4 * side * Math.sqrt(Math.min(1, places / (positions.length / 2)));
  const radiusOf = radiiAround(positions, focus, 2 * atMeanDensity * REGION);
  const wanted = Math.max(atMeanDensity, Math.min(radiusOf(places), 2 * atMeanDensity));
  const affordable = radiusOf(MOST_SURROUNDING_NODES + 20 * degree) / REGION;
  return (Math.min(wanted, affordable) || wanted) / lensFor(degree).clearing;
}
