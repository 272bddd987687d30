// A system as the records that kernels/motion.ts reads.
import { degreeOf, type Adjacency } from '../../core/graph/adjacency';
import type { Positions } from '../../core/graph/graph';
import type { System } from '../../core/layout/backend';

/** A node with more links than this is a hub, whose links are shared among threads. */
const LINKS_PER_THREAD = 64;

export function stateRecords(positions: Positions): Float32Array {
  const states = new Float32Array(2 * positions.length);
  for (let at = 0; at < positions.length; at += 2) {
    states[2 * at] = positions[at];
    states[2 * at + 1] = positions[at + 1];
  }
  return states;
}

export function linkRecords({ adjacency, weights }: System): Float32Array {
  const { nodeCount, offsets, neighbours } = adjacency;
  const links = new Float32Array(4 * neighbours.length);
  for (let node = 0; node < nodeCount; node++) {
    const degree = degreeOf(adjacency, node);
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const otherDegree = degreeOf(adjacency, neighbours[at]);
      links[4 * at] = neighbours[at];
      links[4 * at + 1] = otherDegree / (degree + otherDegree);
      links[4 * at + 2] = weights ? weights[at] : 1;
    }
  }
  return links;
}

export function nodeRecords({ adjacency, mobility, charges }: System): { nodes: Float32Array; chunks: Float32Array } {
  const nodes = new Float32Array(4 * adjacency.nodeCount);
  const chunks: number[] = [];
  for (let node = 0; node < adjacency.nodeCount; node++) {
    const degree = degreeOf(adjacency, node);
    const isHub = degree > LINKS_PER_THREAD;
    nodes[4 * node] = isHub ? chunks.length / 4 : adjacency.offsets[node];
    nodes[4 * node + 1] = isHub ? -addChunks(chunks, adjacency, node) : degree;
    nodes[4 * node + 2] = mobility ? mobility[node] : 1;
    nodes[4 * node + 3] = charges ? charges[node] : 1;
  }
  return { nodes, chunks: Float32Array.from(chunks) };
}

/** Gives their count. The largest hubs get √degree chunks of √degree links, so that neither loop is long. */
function addChunks(chunks: number[], adjacency: Adjacency, hub: number): number {
  const degree = degreeOf(adjacency, hub);
  const size = Math.max(LINKS_PER_THREAD, Math.ceil(Math.sqrt(degree)));
  for (let done = 0; done < degree; done += size) {
    chunks.push(adjacency.offsets[hub] + done, Math.min(size, degree - done), hub, 0);
  }
  return Math.ceil(degree / size);
}
