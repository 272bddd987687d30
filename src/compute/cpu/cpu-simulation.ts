import type { Positions } from '../../core/graph/graph';
import type { Motion, Simulation, System } from '../../core/layout/backend';
import { boxAround, type Box } from '../../core/layout/box';
import type { Grid } from '../../core/layout/grid';
import { gatherPoints } from '../../core/graph/renumber';
import { Convolver } from './convolver';
import { tasksFor, type Engine } from './engine';
import { NodeArrays } from './node-arrays';
import { Quadtree } from './quadtree';
import { StripSort, stripsOver, type Strips } from './strip-sort';

/** Small, since a crowded stretch of the picture costs many times a sparse one. */
const TARGETS_PER_TASK = 256;
const REMEMBERED_NODES = 20;
/** Smaller graphs fit in the cache in any order. */
const REGROUP_FROM_NODES = 30_000;
const ITERATIONS_PER_REGROUP = 16;

/** The solver's steps as WebAssembly SIMD kernels. */
export class CpuSimulation implements Simulation {
  readonly nodeCount: number;
  readonly nodes: NodeArrays;
  box: Box;
  private readonly start: number;
  private readonly boxes: Float32Array;
  private readonly sort: StripSort;
  /** The strips that the current positions are sorted into, if any. */
  private strips?: Strips;
  private readonly gridStart: number;
  private convolver?: Convolver;
  private tree?: Quadtree;
  private remembered?: Uint32Array;
  private hasNearPushes = false;
  private iteration = 0;

  constructor(
    private readonly engine: Engine,
    system: System,
  ) {
    this.start = engine.heap.mark();
    this.nodeCount = system.adjacency.nodeCount;
    this.box = boxAround(system.positions);
    this.nodes = new NodeArrays(engine, system);
    this.boxes = engine.heap.allocate(Float32Array, 4 * this.nodes.tasks);
    this.sort = new StripSort(engine, this.nodes);
    this.gridStart = engine.heap.mark();
  }

  /** Puts the nodes, at rest, where a caller with its own integrator has them. */
  moveTo(positions: Positions): void {
    const { nodes } = this;
    nodes.ahead.set(gatherPoints(positions, nodes.order, nodes.positions));
    nodes.velocities.fill(0);
    this.box = boxAround(positions);
  }

  attract(beta: number): void {
    this.engine.run('attract', this.nodes.tasks, { ...this.nodes, beta });
  }

  spread(grid: Grid): void {
    const convolver = this.convolverFor(grid);
    const given = { ...this.sort.arrays, ...grid, values: convolver.values };
    if (grid.scheme === 'lagrange') {
      const count = grid.rows / grid.order;
      this.sortInto({ bottom: grid.bottom, height: grid.cell * grid.order, count });
      convolver.clear(grid, grid.rows);
      this.engine.run('spreadLagrange', count, { ...given, order: grid.order });
      return;
    }
    const strips = this.sortInto(stripsOver(grid.bottom, this.box.top - grid.bottom, grid.reach));
    const stripsPerBand = Math.round((2 * grid.cell) / strips.height);
    const bands = Math.ceil(strips.count / stripsPerBand);
    convolver.clear(grid, 0);
    for (const parity of [0, 1]) {
      const tasks = Math.ceil((bands - parity) / 2);
      this.engine.run('spreadLinear', tasks, { ...given, parity, stripsPerBand, stripCount: strips.count });
    }
  }

  convolve(grid: Grid, gamma: number): void {
    this.convolverFor(grid).convolve(grid, gamma);
  }

  interpolate(grid: Grid): void {
    const given = { ...this.nodes, ...grid, values: this.convolverFor(grid).values };
    if (grid.scheme === 'linear') this.engine.run('interpolateLinear', this.nodes.tasks, given);
    else this.engine.run('interpolateLagrange', this.nodes.tasks, { ...given, order: grid.order });
  }

  sumNearPairs(reach: number, gamma: number): void {
    const { bottom, top } = this.box;
    const wanted = stripsOver(bottom, top - bottom, reach);
    const strips = this.strips?.height === wanted.height ? this.strips : this.sortInto(wanted);
    this.sort.withinStrips(strips);
    const given = { ...this.nodes, ...this.sort.arrays, chunk: TARGETS_PER_TASK, stripCount: strips.count };
    this.engine.run('sumNearPairs', this.nearTasks, { ...given, reach, gamma });
    this.hasNearPushes = true;
  }

  sumByTree(gamma: number): void {
    const tree = (this.tree ??= new Quadtree(this.engine.heap, this.nodes.positions));
    tree.build();
    const { order, cells, cellCount } = tree;
    const given = { ...this.nodes, order, cells, cellCount, chunk: TARGETS_PER_TASK, gamma };
    this.engine.run('walkTree', this.nearTasks, given);
    this.hasNearPushes = true;
  }

  sumBySampling(gamma: number, seed: number): void {
    const { nodeCount } = this;
    if (!this.remembered) {
      this.remembered = this.engine.heap.allocate(Uint32Array, REMEMBERED_NODES * nodeCount);
      for (let at = 0; at < this.remembered.length; at++) this.remembered[at] = at / REMEMBERED_NODES;
    }
    const windowSize = Math.ceil(nodeCount ** 0.75);
    const window = { windowSize, windowStart: (this.iteration * windowSize) % nodeCount };
    const memory = { remembered: this.remembered, rowLength: REMEMBERED_NODES };
    const given = { ...this.nodes, ...window, ...memory, samples: Math.ceil(nodeCount ** 0.25), seed, gamma };
    this.engine.run('sampleVertices', this.nodes.tasks, given);
    this.hasNearPushes = true;
  }

  integrate(motion: Motion): void {
    const { nodes, boxes } = this;
    const nearPushes = this.hasNearPushes ? nodes.nearPushes : undefined;
    this.engine.run('integrate', nodes.tasks, { ...nodes, ...motion, nearPushes, boxes });
    this.box = boxes.includes(NaN) ? { left: NaN, bottom: NaN, right: NaN, top: NaN } : boxAround(boxes);
    this.strips = undefined;
    this.hasNearPushes = false;
    const due = ++this.iteration % ITERATIONS_PER_REGROUP === 0;
    // Sampling remembers nodes by their numbers.
    if (due && this.nodeCount >= REGROUP_FROM_NODES && !this.remembered) nodes.keepGrouped();
  }

  positions(nodes?: Uint32Array): Positions {
    return this.nodes.read(this.nodes.positions, nodes);
  }

  dispose(): void {
    this.engine.heap.release(this.start);
  }

  private get nearTasks(): number {
    return tasksFor(this.nodeCount, TARGETS_PER_TASK);
  }

  private sortInto(strips: Strips): Strips {
    this.sort.intoStrips(strips);
    return (this.strips = strips);
  }

  private convolverFor(grid: Grid): Convolver {
    if (this.convolver?.fits(grid)) return this.convolver;
    this.engine.heap.release(this.gridStart);
    return (this.convolver = new Convolver(this.engine, grid));
  }
}
