import { runPass } from '../../src/compute/run-pass';
import { adjacencyOf } from '../../src/core/graph/adjacency';
import { DEFAULT_LAYOUT } from '../../src/core/layout/options';
import { unmonitored } from '../../src/core/monitor';
import { roadTopology } from '../../src/core/samples/road';
import { socialTopology } from '../../src/core/samples/social';
import { adjacencyFrom } from './graphs';

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const road = (nodeCount) => adjacencyOf(roadTopology(nodeCount));
export const social = (nodeCount) => adjacencyOf(socialTopology(nodeCount));

export function lattice(side) {
  const edges = range(side * side).flatMap((node) => [
    ...(node % side < side - 1 ? [[node, node + 1]] : []),
    ...(node + side < side * side ? [[node, node + side]] : []),
  ]);
  return adjacencyFrom(side * side, edges);
}

export async function positionsFrom(input, pass, { threads = 1, monitor = unmonitored } = {}) {
  return (await runPass(input, pass, { backend: 'cpu', threads }, monitor)).positions;
}

export const laidOut = (adjacency, options = {}, rest = {}) =>
  positionsFrom({ adjacency, ...rest }, { kind: 'layout', ...DEFAULT_LAYOUT, ...options }, rest);

export const distance = (positions, a, b) =>
  Math.hypot(positions[2 * a] - positions[2 * b], positions[2 * a + 1] - positions[2 * b + 1]);

export function nearestTo(positions, node, count) {
  return range(positions.length / 2)
    .filter((other) => other !== node)
    .sort((a, b) => distance(positions, node, a) - distance(positions, node, b))
    .slice(0, count);
}

/** A layout, with its first frame of the nodes themselves, the frame before its last, and the number of each kind. */
export async function watched(adjacency, options = {}) {
  const seen = { frames: 0, coarseFrames: 0 };
  const frame = (read, coarse) => {
    if (coarse) return void seen.coarseFrames++;
    [seen.beforeLast, seen.last] = [seen.last, read()];
    if (seen.frames++ === 0) seen.first = seen.last;
  };
  const positions = await laidOut(adjacency, options, { monitor: { ...unmonitored, frame } });
  return { ...seen, positions };
}
