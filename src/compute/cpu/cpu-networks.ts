import type { Adjacency } from '../../core/graph/adjacency';
import type { DegreeWeighting, NetworkKernels } from '../../core/layout/network-kernels';
import { CpuGrouper } from './cpu-grouper';
import { tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 1024;
const ENTRIES_PER_TASK = 2 ** 15;

export function cpuNetworks(engine: Engine): NetworkKernels {
  return {
    weighByDegree: (adjacency, weighting) => weighByDegree(engine, adjacency, weighting),
    grouper: (graph, goal) => new CpuGrouper(engine, graph, goal),
  };
}

/** See assembly/degree-weights.ts. */
function weighByDegree(
  engine: Engine,
  adjacency: Adjacency,
  { power, scaleFor, given }: DegreeWeighting,
): Float32Array {
  const { heap } = engine;
  const { nodeCount } = adjacency;
  const start = heap.mark();
  const rows = {
    offsets: heap.copy(Uint32Array, adjacency.offsets),
    neighbours: heap.copy(Uint32Array, adjacency.neighbours),
  };
  const weights = heap.take(Float32Array, adjacency.neighbours.length);
  const totals = heap.take(Float64Array, tasksFor(nodeCount, NODES_PER_TASK));
  engine.run('weighByDegree', totals.length, { ...rows, nodeCount, chunk: NODES_PER_TASK, weights, totals, power });
  const factor = scaleFor(totals.reduce((sum, total) => sum + total, 0));
  const scaling = { weights, count: weights.length, factor, given: given && heap.copy(Float32Array, given) };
  engine.run('scaleWeights', tasksFor(weights.length, ENTRIES_PER_TASK), { ...scaling, chunk: ENTRIES_PER_TASK });
  heap.release(start);
  return new Float32Array(weights);
}
