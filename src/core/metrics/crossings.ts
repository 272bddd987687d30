import { ascendingOrder } from '../ascending-order';
import type { Positions } from '../graph/graph';
import type { ReportProgress } from './metric-input';

const TESTS_PER_REPORT = 2_000_000;

export interface Crossings {
  /** How many of the others each edge crosses, in no set order. */
  perEdge: Uint32Array;
  /** Pairs of edges looked at. */
  tests: number;
}

/** Counts proper crossings among edges, given as pairs of nodes, by a sweep from left to right. Touching is not crossing. */
export function crossingsAmong(ends: ArrayLike<number>, positions: Positions, report: ReportProgress): Crossings {
  const segments = segmentsFromLeft(ends, positions);
  const perEdge = new Uint32Array(ends.length / 2);
  let tests = 0;
  let nextReport = 0;
  for (let edge = 0; edge < perEdge.length; edge++) {
    tests += crossLaterSegments(segments, edge, perEdge);
    if (tests < nextReport) continue;
    nextReport = tests + TESTS_PER_REPORT;
    report(edge / perEdge.length);
  }
  return { perEdge, tests };
}

/** x and y of each edge's left end, then of its right end, sorted by the first of these. */
function segmentsFromLeft(ends: ArrayLike<number>, positions: Positions): Float32Array {
  const lefts = new Float32Array(ends.length / 2);
  for (let edge = 0; edge < lefts.length; edge++) {
    lefts[edge] = Math.min(positions[2 * ends[2 * edge]], positions[2 * ends[2 * edge + 1]]);
  }
  const segments = new Float32Array(4 * lefts.length);
  ascendingOrder(lefts).forEach((edge, rank) => {
    const flipped = positions[2 * ends[2 * edge]] === lefts[edge] ? 0 : 1;
    for (let end = 0; end < 2; end++) {
      const node = ends[2 * edge + (end ^ flipped)];
      segments[4 * rank + 2 * end] = positions[2 * node];
      segments[4 * rank + 2 * end + 1] = positions[2 * node + 1];
    }
  });
  return segments;
}

function crossLaterSegments(segments: Float32Array, edge: number, perEdge: Uint32Array): number {
  const ax = segments[4 * edge];
  const ay = segments[4 * edge + 1];
  const bx = segments[4 * edge + 2];
  const by = segments[4 * edge + 3];
  let other = edge + 1;
  for (; other < perEdge.length && segments[4 * other] < bx; other++) {
    const cx = segments[4 * other];
    const cy = segments[4 * other + 1];
    const dx = segments[4 * other + 2];
    const dy = segments[4 * other + 3];
    const straddles = +(side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy) < 0);
    const isStraddled = +(side(cx, cy, dx, dy, ax, ay) * side(cx, cy, dx, dy, bx, by) < 0);
    perEdge[edge] += straddles & isStraddled;
    perEdge[other] += straddles & isStraddled;
  }
  return other - edge;
}

/** Positive when p is left of the line from a to b, and exactly 0 when p is a or b. */
function side(ax: number, ay: number, bx: number, by: number, px: number, py: number): number {
  return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
}
