import { ascendingOrder } from '../ascending-order';
import type { Positions } from '../graph/graph';
import type { ReportProgress } from './metric-input';

const TESTS_PER_REPORT = 2_000_000;

export interface Crossings {
  /** How many of the others each edge crosses, in no set order. */
  perEdge: Uint32Array;
  /** Likewise, how many of those with no common end it touches or overlaps without crossing. */
  contactsPerEdge: Uint32Array;
  /** Pairs of edges whose spans along x overlap, and pairs whose spans only meet. */
  tests: number;
  ties: number;
}

/** Sorted by the x of their left ends. */
interface Segments {
  /** x and y of each edge's left end, then of its right end. */
  points: Float32Array;
  /** The two nodes of each. */
  nodes: Uint32Array;
}

/** Counts crossings among edges, given as pairs of nodes, by a sweep from left to right. */
export function crossingsAmong(ends: ArrayLike<number>, positions: Positions, report: ReportProgress): Crossings {
  const segments = segmentsFromLeft(ends, positions);
  const count = ends.length / 2;
  const found = { perEdge: new Uint32Array(count), contactsPerEdge: new Uint32Array(count), tests: 0, ties: 0 };
  let nextReport = 0;
  for (let edge = 0; edge < count; edge++) {
    crossLaterSegments(segments, edge, found);
    if (found.tests + found.ties < nextReport) continue;
    nextReport = found.tests + found.ties + TESTS_PER_REPORT;
    report(edge / count);
  }
  return found;
}

function segmentsFromLeft(ends: ArrayLike<number>, positions: Positions): Segments {
  const lefts = new Float32Array(ends.length / 2);
  for (let edge = 0; edge < lefts.length; edge++) {
    lefts[edge] = Math.min(positions[2 * ends[2 * edge]], positions[2 * ends[2 * edge + 1]]);
  }
  const points = new Float32Array(4 * lefts.length);
  const nodes = new Uint32Array(ends.length);
  ascendingOrder(lefts).forEach((edge, rank) => {
    const flipped = positions[2 * ends[2 * edge]] === lefts[edge] ? 0 : 1;
    for (let end = 0; end < 2; end++) {
      const node = (nodes[2 * rank + end] = ends[2 * edge + (end ^ flipped)]);
      points[4 * rank + 2 * end] = positions[2 * node];
      points[4 * rank + 2 * end + 1] = positions[2 * node + 1];
    }
  });
  return { points, nodes };
}

function crossLaterSegments(segments: Segments, edge: number, found: Crossings): void {
  const { points } = segments;
  const { perEdge, contactsPerEdge } = found;
  const ax = points[4 * edge];
  const ay = points[4 * edge + 1];
  const bx = points[4 * edge + 2];
  const by = points[4 * edge + 3];
  let other = edge + 1;
  let ties = 0;
  for (; other < perEdge.length && points[4 * other] <= bx; other++) {
    const cx = points[4 * other];
    const cy = points[4 * other + 1];
    const dx = points[4 * other + 2];
    const dy = points[4 * other + 3];
    const straddles = side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy);
    const isStraddled = side(cx, cy, dx, dy, ax, ay) * side(cx, cy, dx, dy, bx, by);
    const crosses = +(straddles < 0) & +(isStraddled < 0);
    perEdge[edge] += crosses;
    perEdge[other] += crosses;
    ties += +(cx === bx);
    if (straddles !== 0 && isStraddled !== 0) continue;
    const touches = +(straddles <= 0 && isStraddled <= 0 && meetWithoutCommonEnd(segments, edge, other));
    contactsPerEdge[edge] += touches;
    contactsPerEdge[other] += touches;
  }
  found.tests += other - edge - ties;
  found.ties += ties;
}

/** For edges that each reach the other's line. Those on one line meet only if their spans along y do. */
function meetWithoutCommonEnd({ points, nodes }: Segments, edge: number, other: number): boolean {
  for (let end = 2 * edge; end < 2 * edge + 2; end++) {
    if (nodes[end] === nodes[2 * other] || nodes[end] === nodes[2 * other + 1]) return false;
  }
  const ay = points[4 * edge + 1];
  const by = points[4 * edge + 3];
  const cy = points[4 * other + 1];
  const dy = points[4 * other + 3];
  return Math.min(ay, by) <= Math.max(cy, dy) && Math.min(cy, dy) <= Math.max(ay, by);
}

/** Positive when p is left of the line from a to b, and exactly 0 when p is a or b. */
function side(ax: number, ay: number, bx: number, by: number, px: number, py: number): number {
  return (bx - ax) * (py - ay) - (by - ay) * (px - ax);
}
