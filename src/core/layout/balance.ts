import type { Adjacency } from '../graph/adjacency';
import type { Positions } from '../graph/graph';
import type { Random } from '../random';
import type { System } from './backend';
import { crowdingOf, crowdSample } from './crowding';
import type { ForceModel } from './options';
import { gatherPoints } from '../graph/renumber';

/** The squared length and linear spring of the edges at some nodes. */
function sampleEdges(
  { offsets, neighbours }: Adjacency,
  weights: Float32Array | undefined,
  positions: Positions,
  nodes: Uint32Array,
): Float64Array {
  const MOST_PER_NODE = 8;
  const edges: number[] = [];
  for (const node of nodes) {
    const degree = offsets[node + 1] - offsets[node];
    const taken = Math.min(degree, MOST_PER_NODE);
    for (let i = 0; i < taken; i++) {
      const entry = offsets[node] + Math.floor((i * degree) / taken);
      const other = neighbours[entry];
      const otherDegree = offsets[other + 1] - offsets[other];
      const dx = positions[2 * node] - positions[2 * other];
      const dy = positions[2 * node + 1] - positions[2 * other + 1];
      // Both ends' shares are counted from the end with fewer edges, which a sample is far likelier to hold.
      const share = degree < otherDegree ? 2 : degree === otherDegree ? 1 : 0;
      if (share) edges.push(dx * dx + dy * dy, ((weights?.[entry] ?? 1) * share * degree) / taken / nodes.length);
    }
  }
  return Float64Array.from(edges);
}

/**
 * The factor that brings positions in any unit to the size at which the model would neither swell nor shrink them:
 * where Σ distance × pull over the edges equals Σ distance × push over all pairs (the virial theorem). It is estimated
 * from a sample, and `undefined` if no edge has a length.
 */
export function balancedScale(
  { adjacency, weights }: Pick<System, 'adjacency' | 'weights'>,
  positions: Positions,
  model: ForceModel,
  random: Random,
): number | undefined {
  const nodes = crowdSample(adjacency.nodeCount, random);
  const edges = sampleEdges(adjacency, weights, positions, nodes);
  let [squares, count] = [0, 0];
  for (let at = 0; at < edges.length; at += 2) {
    squares += edges[at] * edges[at + 1];
    count += edges[at + 1];
  }
  if (!(squares > 0)) return undefined;
  const crowding = crowdingOf(gatherPoints(positions, nodes), adjacency.nodeCount);

  function swells(scale: number): boolean {
    let [pull, push] = [0, 0];
    for (let at = 0; at < edges.length; at += 2) {
      const squared = edges[at] * scale * scale;
      pull += model.alpha * edges[at + 1] * squared * (0.5 + model.beta / (1 + squared));
    }
    const within = (distance: number): number => crowding((Math.sqrt(Math.PI) * distance) / scale);
    for (let distance = 1 / 16; distance < 4096; distance *= Math.SQRT2) {
      const squared = distance * distance * Math.SQRT2;
      push += ((within(distance * Math.SQRT2) - within(distance)) * squared) / (1 + squared) ** model.gamma;
    }
    return push > pull;
  }

  const unitEdges = Math.sqrt(count / squares);
  let [low, high] = [unitEdges / 4, unitEdges * 1024];
  while (high > 1.02 * low) {
    const middle = Math.sqrt(low * high);
    if (swells(middle)) low = middle;
    else high = middle;
  }
  return high;
}

export function scaled(positions: Positions, factor: number): Positions {
  for (let at = 0; at < positions.length; at++) positions[at] *= factor;
  return positions;
}

/** Over the edges of the nodes from `first` up to `end`; NaN if there are none. */
export function meanEdgeLength(
  { offsets, neighbours }: Adjacency,
  positions: Positions,
  first: number,
  end: number,
): number {
  let total = 0;
  for (let node = first; node < end; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      const dx = positions[2 * node] - positions[2 * neighbours[at]];
      const dy = positions[2 * node + 1] - positions[2 * neighbours[at] + 1];
      total += Math.sqrt(dx * dx + dy * dy);
    }
  }
  return total / (offsets[end] - offsets[first]);
}
