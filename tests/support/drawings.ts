import { neighboursOf } from '../../src/core/graph/adjacency';
import { seededRandom } from '../../src/core/random';
import { topologyOf } from './graphs';

export function randomPositions(nodeCount, seed = 1) {
  const random = seededRandom(seed);
  return Float32Array.from({ length: 2 * nodeCount }, () => random());
}

/** May hold loops and repeats. */
export function randomTopology(nodeCount, edgeCount, seed = 1) {
  const random = seededRandom(seed);
  const ends = () => Uint32Array.from({ length: edgeCount }, () => random() * nodeCount);
  return { nodeCount, sources: ends(), targets: ends() };
}

/** A square lattice, drawn as one with each node moved by up to `jitter` cells. */
export function jitteredLattice(side, jitter, seed = 1) {
  const edges = [];
  const positions = randomPositions(side * side, seed).map((value) => value * jitter);
  for (let node = 0; node < side * side; node++) {
    positions[2 * node] += node % side;
    positions[2 * node + 1] += Math.floor(node / side);
    if (node % side > 0) edges.push([node - 1, node]);
    if (node >= side) edges.push([node - side, node]);
  }
  return { topology: topologyOf(side * side, edges), positions };
}

/** A drawing with some structure and no layout behind it: random points, each pulled towards its neighbours a few times. */
export function smoothedPositions(adjacency, rounds = 4) {
  const positions = randomPositions(adjacency.nodeCount);
  for (let round = 0; round < rounds; round++) {
    for (let at = 0; at < positions.length; at++) {
      const neighbours = neighboursOf(adjacency, at >> 1);
      const sum = neighbours.reduce((total, other) => total + positions[2 * other + (at & 1)], positions[at]);
      positions[at] = sum / (neighbours.length + 1);
    }
  }
  return positions;
}
