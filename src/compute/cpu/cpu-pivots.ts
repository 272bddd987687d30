import type { Adjacency } from '../../core/graph/adjacency';
import type { PivotKernels, PivotTable } from '../../core/layout/start/pivot-kernels';
import { tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 4096;
const LARGEST_HOPS = 0xfffe;

function roundToFour(count: number): number {
  return 4 * Math.ceil(count / 4);
}

/** The heavy steps of PivotMDS as WebAssembly kernels; see assembly/pivots.ts. */
export function cpuPivots(engine: Engine, adjacency: Adjacency): PivotKernels {
  const { heap } = engine;
  const start = heap.mark();
  const offsets = heap.copy(Uint32Array, adjacency.offsets);
  const neighbours = heap.copy(Uint32Array, adjacency.neighbours);
  const tableStart = heap.mark();

  function measure(first: number, size: number, chosen: Uint32Array, mostHops: number): PivotTable {
    heap.release(tableStart);
    const pivotCount = chosen.length;
    const stride = roundToFour(size + 1);
    const shift = Math.max(0, Math.ceil(Math.log2(mostHops / LARGEST_HOPS)));
    const distances = heap.allocate(Uint16Array, pivotCount * stride);
    const queues = heap.allocate(Uint32Array, engine.threads * stride);
    const pivots = heap.copy(Uint32Array, chosen);
    const given = { offsets, neighbours, first, size, pivots, pivotCount, queues, distances, stride, shift };
    engine.run('searchFromPivot', pivotCount, given);
    return {
      hopsFrom: (pivot) => distances.subarray(pivot * stride, pivot * stride + size),
      multiply(rows) {
        const products = heap.allocate(Float32Array, pivotCount ** 2);
        const matrix = heap.copy(Float32Array, rows);
        engine.run('multiplyRows', pivotCount, { matrix, length: rows.length / pivotCount, pivotCount, products });
        return products;
      },
      project(means, axes) {
        const points = heap.allocate(Float32Array, 2 * size);
        const along = { means: heap.copy(Float32Array, means), axes: heap.copy(Float32Array, axes) };
        engine.run('projectOnAxes', tasksFor(size, NODES_PER_TASK), {
          ...given,
          ...along,
          chunk: NODES_PER_TASK,
          points,
        });
        return points;
      },
    };
  }

  return { measure, dispose: () => heap.release(start) };
}
