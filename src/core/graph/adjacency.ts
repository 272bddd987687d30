import { sharedArray } from '../shared-array';
import type { Topology } from './graph';

/**
 * The simple undirected graph behind a topology: no loops, no repeats, each edge listed from both ends.
 * The neighbours of node i are `neighbours[offsets[i]]` up to `neighbours[offsets[i + 1]]`, in no set order.
 */
export interface Adjacency {
  readonly nodeCount: number;
  readonly offsets: Uint32Array;
  readonly neighbours: Uint32Array;
}

export function adjacencyOf({ nodeCount, sources, targets }: Topology): Adjacency {
  const offsets = sharedArray(Uint32Array, nodeCount + 1);
  for (let edge = 0; edge < sources.length; edge++) {
    offsets[sources[edge]]++;
    offsets[targets[edge]]++;
  }
  for (let node = 1; node <= nodeCount; node++) offsets[node] += offsets[node - 1];
  const neighbours = sharedArray(Uint32Array, 2 * sources.length);
  for (let edge = sources.length - 1; edge >= 0; edge--) {
    neighbours[--offsets[sources[edge]]] = targets[edge];
    neighbours[--offsets[targets[edge]]] = sources[edge];
  }
  return withoutRepeats({ nodeCount, offsets, neighbours });
}

function withoutRepeats({ nodeCount, offsets, neighbours }: Adjacency): Adjacency {
  const lastSeenFrom = new Int32Array(nodeCount).fill(-1);
  let kept = 0;
  for (let node = 0, at = 0; node < nodeCount; node++) {
    lastSeenFrom[node] = node;
    for (const end = offsets[node + 1]; at < end; at++) {
      const neighbour = neighbours[at];
      if (lastSeenFrom[neighbour] === node) continue;
      lastSeenFrom[neighbour] = node;
      neighbours[kept++] = neighbour;
    }
    offsets[node + 1] = kept;
  }
  return { nodeCount, offsets, neighbours: neighbours.subarray(0, kept) };
}

export function degreeOf({ offsets }: Adjacency, node: number): number {
  return offsets[node + 1] - offsets[node];
}

export function neighboursOf({ offsets, neighbours }: Adjacency, node: number): Uint32Array {
  return neighbours.subarray(offsets[node], offsets[node + 1]);
}
