import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';

/** The direction and distance from one node to another, in the picture's unit. */
export function bearing(positions: Positions, from: number, to: number, random: Random): [number, number] {
  const dx = positions[2 * to] - positions[2 * from];
  const dy = positions[2 * to + 1] - positions[2 * from + 1];
  return [dx || dy ? Math.atan2(dy, dx) : 2 * Math.PI * random(), Math.hypot(dx, dy)];
}

/** The nodes in the order of their bearings from a focus, with the turn that takes evenly spread angles nearest to those. */
export function inTurnAround(
  positions: Positions,
  focus: number,
  nodes: Iterable<number>,
  random: Random,
): { nodes: number[]; turn: number } {
  const sorted = Array.from(nodes, (node) => ({ node, angle: bearing(positions, focus, node, random)[0] }));
  sorted.sort((a, b) => a.angle - b.angle);
  const offsets = sorted.map(({ angle }, i) => angle - (2 * Math.PI * i) / sorted.length);
  const sumOf = (part: (angle: number) => number): number => offsets.reduce((sum, angle) => sum + part(angle), 0);
  return { nodes: sorted.map(({ node }) => node), turn: Math.atan2(sumOf(Math.sin), sumOf(Math.cos)) };
}
