// PivotMDS (Brandes and Pich, 2006), for each component on its own.
import type { Adjacency } from '../../graph/adjacency';
import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';
import type { Runs } from '../renumber';
import { largestEigenpair } from './eigenvectors';
import type { PivotBackend, PivotKernels, PivotTable } from './pivot-kernels';

/** The axes are found from a sample of the nodes, which fixes them as well as all would. */
const AXIS_SAMPLE = 4096;
const SMALLEST_COMPONENT = 4;

export interface PivotOptions {
  pivots: number;
  /** PivotMDS exaggerates the longer axis; this gives the proportions of classical scaling instead. */
  trueAspect: boolean;
}

/** One node from each of `count` equal stretches of the numbers from `first`. */
function spreadSample(first: number, size: number, count: number, random: Random): Uint32Array {
  const border = (i: number): number => Math.floor((i * size) / count);
  return new Uint32Array(count).map((_, i) => first + border(i) + Math.floor(random() * (border(i + 1) - border(i))));
}

/** The squared hops from the pivots to a sample of nodes, with each pivot's and each node's mean taken out. */
function centredSquares(
  table: PivotTable,
  pivots: number,
  nodes: Uint32Array,
): { rows: Float32Array; means: Float64Array } {
  const length = 4 * Math.ceil(nodes.length / 4);
  const rows = new Float32Array(pivots * length);
  const means = new Float64Array(pivots);
  const nodeMeans = new Float64Array(nodes.length);
  for (let pivot = 0; pivot < pivots; pivot++) {
    const hops = table.hopsFrom(pivot);
    for (let i = 0; i < nodes.length; i++) means[pivot] += (hops[nodes[i]] * hops[nodes[i]]) / nodes.length;
    for (let i = 0; i < nodes.length; i++) {
      nodeMeans[i] += (rows[pivot * length + i] = hops[nodes[i]] * hops[nodes[i]] - means[pivot]) / pivots;
    }
  }
  for (let row = 0; row < rows.length; row += length)
    for (let i = 0; i < nodes.length; i++) rows[row + i] -= nodeMeans[i];
  return { rows, means };
}

function scaleComponent(
  kernels: PivotKernels,
  first: number,
  size: number,
  mostHops: number,
  options: PivotOptions,
  random: Random,
): Positions {
  const { pivots, trueAspect } = options;
  const table = kernels.measure(first, size, spreadSample(first, size, pivots, random), mostHops);
  const { rows, means } = centredSquares(table, pivots, spreadSample(0, size, Math.min(size, AXIS_SAMPLE), random));
  const products = table.multiply(rows);
  const major = largestEigenpair(products, pivots, random);
  const minor = largestEigenpair(products, pivots, random, major);
  // A minor axis at the level of rounding errors is noise, and the component a straight line.
  const ratio = minor.value / major.value;
  const stretch = !(ratio > 1e-6) ? 0 : trueAspect ? ratio ** -0.25 : 1;
  const axes = new Float64Array(2 * pivots).map((_, at) =>
    at % 2 ? stretch * minor.vector[at >> 1] : major.vector[at >> 1],
  );
  return table.project(means, axes);
}

/** No path in a component numbered breadth first is longer than twice the way from its last node back to its first. */
function mostHopsIn({ offsets, neighbours }: Adjacency, first: number, end: number): number {
  let hops = 0;
  for (let node = end - 1; node > first && hops < end - first; hops += 2) {
    node = neighbours.subarray(offsets[node], offsets[node + 1]).reduce((a, b) => Math.min(a, b));
  }
  return Math.min(hops, end - first);
}

function meanEdgeLength({ offsets, neighbours }: Adjacency, positions: Positions, first: number, end: number): number {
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

/** Each component lies around the origin, with a mean edge length of about 1. */
export function pivotMds(
  { adjacency, starts }: Runs,
  backend: PivotBackend,
  options: PivotOptions,
  random: Random,
  onProgress: (fraction: number) => void,
): Positions {
  const positions = new Float32Array(2 * adjacency.nodeCount);
  const kernels = backend(adjacency);
  try {
    for (let component = 0; component + 1 < starts.length; component++) {
      const [first, end] = [starts[component], starts[component + 1]];
      const size = end - first;
      if (size < SMALLEST_COMPONENT) {
        for (let i = 1; i < size; i++) positions.set([Math.cos(2 * i), Math.sin(2 * i)], 2 * (first + i));
        continue;
      }
      onProgress(first / adjacency.nodeCount);
      // Fewer pivots serve a minor component, and thousands of those would take longer than the layout.
      const share = size / adjacency.nodeCount;
      const pivots = Math.min(size, options.pivots, share > 0.01 ? Infinity : 4 + Math.ceil(Math.sqrt(size)));
      const mostHops = size < 2 ** 15 ? size : mostHopsIn(adjacency, first, end);
      positions.set(scaleComponent(kernels, first, size, mostHops, { ...options, pivots }, random), 2 * first);
      const length = meanEdgeLength(adjacency, positions, first, end) || 1;
      for (let at = 2 * first; at < 2 * end; at++) positions[at] /= length;
    }
  } finally {
    kernels.dispose();
  }
  return positions;
}
