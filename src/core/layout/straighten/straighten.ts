// Short-range forces cannot see the shape as a whole, and leave it bent and swollen. This bends the plane back, towards
// the least stress on a sample of pairs, so gently that every node keeps its neighbours.
import type { Positions } from '../../graph/graph';
import { boxAround, longerSide } from '../box';
import { gatherPoints } from '../../graph/renumber';
import type { HopSample } from './hop-sample';
import { Warp } from './warp';

const CELLS = 8;
const ROUNDS = 24;
const INERTIA = 0.6;
/** As a share of the picture's width. */
const NEAR = 0.05;

/** The more stress there is, the more of it no smooth warp can mend, and the stiffer it must be not to chase that. */
function stiffnessFor(stress: number): number {
  return 0.01 + 2 * stress * stress;
}

function distanceBetween(points: Positions, a: number, b: number): number {
  const dx = points[2 * a] - points[2 * b];
  const dy = points[2 * a + 1] - points[2 * b + 1];
  return Math.sqrt(dx * dx + dy * dy);
}

/** The length of a hop that gives the least stress, and that stress. */
function bestFit(pairs: Uint16Array, points: Positions): { hopLength: number; stress: number } {
  let ratios = 0;
  let squares = 0;
  for (let at = 0; at < pairs.length; at += 3) {
    const ratio = distanceBetween(points, pairs[at], pairs[at + 1]) / pairs[at + 2];
    ratios += ratio;
    squares += ratio * ratio;
  }
  return { hopLength: squares / ratios, stress: 1 - (ratios * ratios) / squares / (pairs.length / 3) };
}

/** Stress weighs a pair by 1 / hops². Pairs within `near` hops are the forces' business, and would drown the rest. */
function weightOf(hops: number, near: number): number {
  return 1 / (hops * hops + near * near);
}

/** The total weight of each point's pairs, once for x and once for y. */
function pointWeights(pairs: Uint16Array, points: Positions, near: number): Float64Array {
  const weights = new Float64Array(points.length);
  for (let at = 0; at < pairs.length; at += 3) {
    weights[2 * pairs[at] + 1] = weights[2 * pairs[at]] += weightOf(pairs[at + 2], near);
    weights[2 * pairs[at + 1] + 1] = weights[2 * pairs[at + 1]] += weightOf(pairs[at + 2], near);
  }
  return weights;
}

/** For each point, the weighted sum of the moves that would give each of its pairs the right length. */
function corrections(pairs: Uint16Array, points: Positions, hopLength: number, near: number): Float64Array {
  const moves = new Float64Array(points.length);
  for (let at = 0; at < pairs.length; at += 3) {
    const a = 2 * pairs[at];
    const b = 2 * pairs[at + 1];
    const hops = pairs[at + 2];
    const dx = points[a] - points[b];
    const dy = points[a + 1] - points[b + 1];
    const stretch = weightOf(hops, near) * ((hopLength * hops) / (Math.sqrt(dx * dx + dy * dy) || 1) - 1);
    moves[a] += stretch * dx;
    moves[a + 1] += stretch * dy;
    moves[b] -= stretch * dx;
    moves[b + 1] -= stretch * dy;
  }
  return moves;
}

/** Changes the positions of the sample's component, by the share `strength` of the warp. */
export function straighten(positions: Positions, { first, end, nodes, pairs }: HopSample, strength: number): void {
  const box = boxAround(positions, first, end);
  const points = gatherPoints(positions, nodes);
  const { hopLength, stress } = bestFit(pairs, points);
  if (!(hopLength > 0)) return;
  const near = (NEAR * longerSide(box)) / hopLength;
  const warp = new Warp(box, CELLS);
  const weights = warp.collect(points, pointWeights(pairs, points, near));
  const stiffness = (stiffnessFor(stress) * weights.reduce((a, b) => a + b)) / weights.length;
  const moved = points.slice();
  const velocities = new Float64Array(weights.length);
  for (let round = 0; round < ROUNDS; round++) {
    const moves = warp.collect(points, corrections(pairs, moved, hopLength, near));
    for (let at = 0; at < velocities.length; at++) {
      const move = (moves[at] + stiffness * warp.tensionAt(at)) / (weights[at] + 4 * stiffness);
      velocities[at] = INERTIA * velocities[at] + move;
    }
    for (let at = 0; at < velocities.length; at++) warp.shifts[at] += velocities[at];
    warp.apply(points, moved);
  }
  for (let at = 0; at < velocities.length; at++) warp.shifts[at] *= strength;
  warp.apply(positions, positions, first, end);
}
