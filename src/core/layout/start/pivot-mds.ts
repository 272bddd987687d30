// PivotMDS (Brandes and Pich, 2006), for each component on its own.
import type { Positions } from '../../graph/graph';
import type { Random } from '../../random';
import { meanEdgeLength } from '../balance';
import type { Runs } from '../../graph/renumber';
import { largestEigenpair } from './eigenvectors';
import { spreadSample } from '../spread-sample';
import { componentOf, type Component, type PivotBackend, type PivotKernels, type PivotTable } from '../pivot-kernels';

/** The axes are found from a sample of the nodes, which fixes them as well as all would. */
const AXIS_SAMPLE = 4096;
const SMALLEST_COMPONENT = 4;

export interface PivotOptions {
  pivots: number;
  /** PivotMDS exaggerates the longer axis; this gives the proportions of classical scaling instead. */
  trueAspect: boolean;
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

function scaleComponent(kernels: PivotKernels, component: Component, options: PivotOptions, random: Random): Positions {
  const { pivots, trueAspect } = options;
  const { size } = component;
  const table = kernels.measure(component, spreadSample(size, pivots, random));
  const { rows, means } = centredSquares(table, pivots, spreadSample(size, AXIS_SAMPLE, random));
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
      positions.set(
        scaleComponent(kernels, componentOf(adjacency, first, end), { ...options, pivots }, random),
        2 * first,
      );
      const length = meanEdgeLength(adjacency, positions, first, end) || 1;
      for (let at = 2 * first; at < 2 * end; at++) positions[at] /= length;
    }
  } finally {
    kernels.dispose();
  }
  return positions;
}
