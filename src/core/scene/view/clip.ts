import type { Projection } from './projection';

/** x and y of a line's start, then of its end. One is reused for millions of edges. */
export type Segment = Float64Array;

export function createSegment(): Segment {
  return new Float64Array(4);
}

/** Writes the part of an edge that lies in the view, widened by `margin`, and tells whether there is any. */
export function clipEdge(projection: Projection, edge: number, margin: number, segment: Segment): boolean {
  const { scene, positions, originX, originY, scale } = projection;
  const source = scene.edges.ends[2 * edge];
  const target = scene.edges.ends[2 * edge + 1];
  segment[0] = originX + positions[2 * source] * scale;
  segment[1] = originY - positions[2 * source + 1] * scale;
  segment[2] = originX + positions[2 * target] * scale;
  segment[3] = originY - positions[2 * target + 1] * scale;
  return (
    clipAxis(segment, 0, -margin, projection.width + margin) &&
    clipAxis(segment, 1, -margin, projection.height + margin)
  );
}

/** Cuts the segment to the stretch between `low` and `high` along x (axis 0) or y (axis 1). */
export function clipAxis(segment: Segment, axis: 0 | 1, low: number, high: number): boolean {
  const from = segment[axis];
  const to = segment[axis + 2];
  if (from >= low && from <= high && to >= low && to <= high) return true;
  if (!((from >= low || to >= low) && (from <= high || to <= high))) return false;
  const across = segment[1 - axis];
  const slope = (segment[3 - axis] - across) / (to - from);
  segment[axis] = Math.min(high, Math.max(low, from));
  segment[axis + 2] = Math.min(high, Math.max(low, to));
  segment[1 - axis] = across + slope * (segment[axis] - from);
  segment[3 - axis] = across + slope * (segment[axis + 2] - from);
  return !Number.isNaN(slope);
}

export function lengthOf(segment: Segment): number {
  const dx = segment[2] - segment[0];
  const dy = segment[3] - segment[1];
  return Math.sqrt(dx * dx + dy * dy);
}
