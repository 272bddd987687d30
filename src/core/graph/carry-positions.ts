import { sharedArray } from '../shared-array';
import type { Positions, Topology } from './graph';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** New nodes are placed this many edges out from the old ones. Any further off go on the rim. */
const MOST_ROUNDS = 8;

/**
 * Positions for a graph that follows from another. A node lies at the mean of those that became it. One that is new
 * goes beside its neighbours or, without `placesNew`, has NaN.
 */
export function carriedPositions(
  before: Positions,
  newIndexOf: Int32Array,
  graph: Topology,
  placesNew = true,
): Positions {
  const sums = new Float64Array(2 * graph.nodeCount);
  const counts = new Uint32Array(graph.nodeCount);
  for (let node = 0; node < newIndexOf.length; node++) {
    const to = newIndexOf[node];
    if (to < 0 || Number.isNaN(before[2 * node] + before[2 * node + 1])) continue;
    sums[2 * to] += before[2 * node];
    sums[2 * to + 1] += before[2 * node + 1];
    counts[to]++;
  }
  const positions = sharedArray(Float32Array, sums.length);
  for (let at = 0; at < sums.length; at++) positions[at] = sums[at] / counts[at >> 1];
  if (placesNew && counts.includes(0)) placeNewNodes(positions, graph);
  return positions;
}

function placeNewNodes(positions: Positions, { nodeCount, sources, targets }: Topology): void {
  const isPlaced = (node: number): boolean => !Number.isNaN(positions[2 * node]);
  const { x, y, radius, count } = discOf(positions);
  const spacing = radius / Math.sqrt(count + 1);
  const put = (node: number, aroundX: number, aroundY: number, distance: number): void => {
    positions[2 * node] = aroundX + distance * Math.cos(node * GOLDEN_ANGLE);
    positions[2 * node + 1] = aroundY + distance * Math.sin(node * GOLDEN_ANGLE);
  };
  for (let round = 0, found = true; found && round < MOST_ROUNDS; round++) {
    const sums = new Float64Array(2 * nodeCount);
    const counts = new Uint32Array(nodeCount);
    for (let edge = 0; edge < sources.length; edge++) {
      if (isPlaced(sources[edge]) === isPlaced(targets[edge])) continue;
      const from = isPlaced(sources[edge]) ? sources[edge] : targets[edge];
      const to = sources[edge] + targets[edge] - from;
      sums[2 * to] += positions[2 * from];
      sums[2 * to + 1] += positions[2 * from + 1];
      counts[to]++;
    }
    found = counts.some(Boolean);
    counts.forEach(
      (known, node) => known > 0 && put(node, sums[2 * node] / known, sums[2 * node + 1] / known, spacing),
    );
  }
  for (let node = 0, added = 0; node < nodeCount; node++) {
    if (!isPlaced(node)) put(node, x, y, Math.hypot(radius + spacing, spacing * Math.sqrt(added++)));
  }
}

/** A disc that holds the placed nodes. */
function discOf(positions: Positions): { x: number; y: number; radius: number; count: number } {
  let [x, y, radius, count] = [0, 0, 0, 0];
  for (let at = 0; at < positions.length; at += 2) {
    if (Number.isNaN(positions[at])) continue;
    x += (positions[at] - x) / ++count;
    y += (positions[at + 1] - y) / count;
  }
  for (let at = 0; at < positions.length; at += 2) {
    radius = Math.max(radius, Math.hypot(positions[at] - x, positions[at + 1] - y) || 0);
  }
  return { x, y, radius: radius || 1, count };
}
