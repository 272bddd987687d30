import type { Adjacency } from '../graph/adjacency';
import { findColumn, isNumeric } from '../graph/columns';
import { WEIGHT, type Graph, type Topology } from '../graph/graph';
import { sharedArray } from '../shared-array';

/** No edge pulls more than this many times as hard as the median one, or less by more. */
const WIDEST_RATIO = 5;
const SAMPLE = 10_000;

/** For each entry of the adjacency, the sum of the weights of its edges. NaN if none of them has one. */
function totalsByEntry({ sources, targets }: Topology, values: ArrayLike<number>, adjacency: Adjacency): Float64Array {
  const { nodeCount, offsets, neighbours } = adjacency;
  const firstEnd = new Int32Array(nodeCount).fill(-1);
  const nextEnd = new Int32Array(2 * sources.length);
  for (let end = 0; end < nextEnd.length; end++) {
    const node = (end & 1 ? targets : sources)[end >> 1];
    nextEnd[end] = firstEnd[node];
    firstEnd[node] = end;
  }
  const totals = new Float64Array(neighbours.length).fill(NaN);
  const entryOf = new Uint32Array(nodeCount);
  for (let node = 0; node < nodeCount; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) entryOf[neighbours[at]] = at;
    for (let end = firstEnd[node]; end >= 0; end = nextEnd[end]) {
      const other = (end & 1 ? sources : targets)[end >> 1];
      const weight = values[end >> 1];
      if (other !== node && !Number.isNaN(weight)) totals[entryOf[other]] = (totals[entryOf[other]] || 0) + weight;
    }
  }
  return totals;
}

/**
 * Turns edge weights into multipliers of the attraction: 1 for the median weight and for a missing one, and otherwise
 * a power of the ratio to the median, flattened until nine in ten fit the allowed range. Zero and negative weights
 * pull least. Repeated edges add up.
 */
export function springsFromWeights(topology: Topology, values: ArrayLike<number>, adjacency: Adjacency): Float32Array {
  const totals = totalsByEntry(topology, values, adjacency);
  const positive = totals.filter((total) => total > 0 && total < Infinity);
  const stride = Math.ceil(positive.length / SAMPLE);
  const logs = positive
    .filter((_, i) => i % stride === 0)
    .map(Math.log)
    .sort();
  const median = logs[logs.length >> 1] ?? 0;
  const wide = logs.map((log) => Math.abs(log - median)).sort()[Math.floor(0.9 * logs.length)] ?? 0;
  const power = Math.min(1, Math.log(WIDEST_RATIO) / wide);
  const springs = sharedArray(Float32Array, totals.length);
  for (let at = 0; at < totals.length; at++) {
    const ratio = Number.isNaN(totals[at]) ? 1 : Math.exp(power * (Math.log(Math.max(0, totals[at])) - median));
    springs[at] = Math.min(WIDEST_RATIO, Math.max(1 / WIDEST_RATIO, ratio));
  }
  return springs;
}

/** The multipliers for a weighted layout of a graph, if it has numeric weights. */
export function springWeights(graph: Graph, adjacency: Adjacency): Float32Array | undefined {
  const column = findColumn(graph.edgeColumns, WEIGHT);
  return column && isNumeric(column) ? springsFromWeights(graph, column.values, adjacency) : undefined;
}
