import type { Adjacency } from '../../core/graph/adjacency';
import {
  isSmallWorld,
  SEARCHES_AT_ONCE,
  type Component,
  type PivotKernels,
  type PivotTable,
} from '../../core/layout/pivot-kernels';
import { roundToFour, tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 2048;
const LARGEST_HOPS = 0xfffe;
const WORDS = SEARCHES_AT_ONCE / 32;

/** Handing out the work on a smaller component costs more than doing it. */
const SMALLEST_SHARED = 256;

interface HopTable {
  distances: Uint16Array;
  stride: number;
}

/** See assembly/pivots.ts. */
export class CpuPivots implements PivotKernels {
  private readonly start: number;
  private readonly graph: { offsets: Uint32Array; neighbours: Uint32Array; chunk: number };
  private readonly tableStart: number;

  constructor(
    private readonly engine: Engine,
    { offsets, neighbours }: Adjacency,
  ) {
    const { heap } = engine;
    this.start = heap.mark();
    this.graph = {
      offsets: heap.copy(Uint32Array, offsets),
      neighbours: heap.copy(Uint32Array, neighbours),
      chunk: NODES_PER_TASK,
    };
    this.tableStart = heap.mark();
  }

  measure(component: Component, pivots: Uint32Array): PivotTable {
    const { engine } = this;
    const { heap } = engine;
    const { size } = component;
    const pivotCount = pivots.length;
    const table = this.search(component, pivots);
    const here = size < SMALLEST_SHARED;
    return {
      hopsFrom: (pivot) => table.distances.subarray(pivot * table.stride, pivot * table.stride + size),
      multiply: (rows) => {
        const products = heap.take(Float32Array, pivotCount ** 2);
        const matrix = heap.copy(Float32Array, rows);
        engine.run(
          'multiplyRows',
          pivotCount,
          { matrix, length: rows.length / pivotCount, pivotCount, products },
          here,
        );
        return products;
      },
      project: (means, axes) => {
        const points = heap.take(Float32Array, 2 * size);
        const along = { means: heap.copy(Float32Array, means), axes: heap.copy(Float32Array, axes) };
        engine.run('projectOnAxes', tasksFor(size, NODES_PER_TASK), {
          ...this.graph,
          ...table,
          ...along,
          size,
          pivotCount,
          points,
        });
        return points;
      },
    };
  }

  hopsBetween(component: Component, sources: Uint32Array, targets: Uint32Array): Uint16Array[] {
    const { distances, stride } = this.search(component, sources, targets);
    return Array.from(sources, (_, source) => distances.subarray(source * stride, source * stride + targets.length));
  }

  dispose(): void {
    this.engine.heap.release(this.start);
  }

  /** The table has a column for each target, or else for each node. */
  private search(component: Component, sources: Uint32Array, targets?: Uint32Array): HopTable {
    const { heap } = this.engine;
    heap.release(this.tableStart);
    const stride = roundToFour(targets?.length ?? component.size);
    const table = { stride, distances: heap.take(Uint16Array, sources.length * stride) };
    const tableEnd = heap.mark();
    if (isSmallWorld(component)) this.searchAtOnce(table, component, sources, targets);
    else this.searchInTiles(table, component, sources, targets);
    heap.release(tableEnd);
    return table;
  }

  private searchInTiles(
    table: HopTable,
    { first, size, mostHops }: Component,
    sources: Uint32Array,
    targets?: Uint32Array,
  ): void {
    const { engine, graph } = this;
    const { heap, threads } = engine;
    const here = size < SMALLEST_SHARED;
    const room = 32 * Math.ceil((size + 1) / 32);
    const tiled = {
      ...{ ...graph, first, size },
      ranks: heap.take(Int32Array, size),
      rows: heap.take(Int32Array, 4 * size),
      overflow: heap.take(Int32Array, graph.offsets[first + size] - graph.offsets[first]),
    };
    const work = {
      room,
      queues: heap.take(Uint32Array, threads * room),
      marks: heap.take(Uint16Array, threads * room),
    };
    engine.run('rankInTiles', 1, { ...tiled, order: work.queues });
    engine.run('writeTiledRows', tasksFor(size, NODES_PER_TASK), tiled);
    const ends = {
      sources: heap.copy(Uint32Array, sources),
      targets: targets && heap.copy(Uint32Array, targets),
      targetCount: targets?.length ?? size,
    };
    const shift = Math.max(0, Math.ceil(Math.log2(mostHops / LARGEST_HOPS)));
    engine.run('searchFromSource', sources.length, { ...tiled, ...work, ...ends, ...table, shift }, here);
  }

  private searchAtOnce(table: HopTable, { first, size }: Component, sources: Uint32Array, targets?: Uint32Array): void {
    const { heap } = this.engine;
    const { stride } = table;
    const columns = heap.take(Int32Array, size);
    for (let node = 0; node < size; node++) columns[node] = targets ? -1 : node;
    targets?.forEach((node, column) => (columns[node] = column));
    const waiting = heap.allocate(Int32Array, 1);
    let [reached, next] = [heap.take(Int32Array, WORDS * size), heap.take(Int32Array, WORDS * size)];
    for (let from = 0; from < sources.length; from += SEARCHES_AT_ONCE) {
      const distances = table.distances.subarray(from * stride);
      const batch = sources.subarray(from, from + SEARCHES_AT_ONCE);
      seed(reached, batch);
      batch.forEach((node, source) => columns[node] >= 0 && (distances[source * stride + columns[node]] = 0));
      for (let level = 1; level === 1 || waiting[0]; level++) {
        waiting[0] = 0;
        const given = { ...this.graph, first, size, reached, next, columns, distances, stride, level, waiting };
        this.engine.run('widenSearches', tasksFor(size, NODES_PER_TASK), given);
        [reached, next] = [next, reached];
      }
    }
  }
}

/** Each search starts at its source. The bits of searches that do not exist count as having reached everything. */
function seed(reached: Int32Array, sources: Uint32Array): void {
  const idle = new Int32Array(WORDS);
  for (let search = sources.length; search < SEARCHES_AT_ONCE; search++) idle[search >> 5] |= 1 << search;
  for (let at = 0; at < reached.length; at++) reached[at] = idle[at % WORDS];
  sources.forEach((node, search) => (reached[WORDS * node + (search >> 5)] |= 1 << search));
}
