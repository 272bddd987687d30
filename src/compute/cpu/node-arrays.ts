import type { Positions } from '../../core/graph/graph';
import type { System } from '../../core/layout/backend';
import { mortonCodes } from '../../core/layout/crowding';
import { gatherPoints, inverseOf } from '../../core/layout/renumber';
import { tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 2048;

/** The nodes along a space-filling curve, about four to a cell of it. */
function spatialOrder(positions: Positions): Uint32Array {
  const levels = Math.max(1, Math.min(11, Math.round(Math.log2(positions.length / 4) / 2)));
  const { codes } = mortonCodes(positions, levels);
  const cursors = new Uint32Array(4 ** levels + 1);
  for (let node = 0; node < codes.length; node++) cursors[codes[node] + 1]++;
  for (let code = 1; code < cursors.length; code++) cursors[code] += cursors[code - 1];
  const order = new Uint32Array(codes.length);
  for (let node = 0; node < codes.length; node++) order[cursors[codes[node]]++] = node;
  return order;
}

/**
 * A system in the kernels' memory. Every kernel is bound by cache misses unless nodes that are near in the picture are
 * near in memory, so they have numbers of their own here, which `regroup` brings up to date.
 */
export class NodeArrays {
  readonly nodeCount: number;
  readonly chunk = NODES_PER_TASK;
  readonly offsets: Uint32Array;
  readonly neighbours: Uint32Array;
  readonly springs: Float32Array;
  readonly weights: Float32Array | undefined;
  readonly mobility: Float32Array | undefined;
  readonly charges: Float32Array | undefined;
  readonly positions: Float32Array;
  readonly velocities: Float32Array;
  /** Position plus velocity. */
  readonly ahead: Float32Array;
  readonly pulls: Float32Array;
  readonly stiffness: Float32Array;
  readonly nearPushes: Float32Array;
  readonly farPushes: Float32Array;
  /** Each node's number here, by its number in the system, and the inverse. */
  readonly ranks: Uint32Array;
  readonly order: Uint32Array;
  readonly givenOffsets: Uint32Array;
  readonly givenNeighbours: Uint32Array;
  readonly givenWeights: Float32Array | undefined;

  constructor(
    private readonly engine: Engine,
    { adjacency, positions, weights, mobility, charges }: System,
  ) {
    const { heap } = engine;
    const count = (this.nodeCount = adjacency.nodeCount);
    const entries = adjacency.neighbours.length;
    const points = (): Float32Array => heap.allocate(Float32Array, 2 * count);
    this.givenOffsets = heap.copy(Uint32Array, adjacency.offsets);
    this.givenNeighbours = heap.copy(Uint32Array, adjacency.neighbours);
    this.givenWeights = weights && heap.copy(Float32Array, weights);
    this.offsets = heap.allocate(Uint32Array, count + 1);
    this.neighbours = heap.allocate(Uint32Array, entries);
    this.springs = heap.allocate(Float32Array, entries);
    this.weights = weights && heap.allocate(Float32Array, entries);
    this.mobility = mobility && heap.copy(Float32Array, mobility);
    this.charges = charges && heap.copy(Float32Array, charges);
    this.positions = heap.copy(Float32Array, positions);
    this.ahead = heap.copy(Float32Array, positions);
    [this.velocities, this.pulls, this.nearPushes, this.farPushes] = [points(), points(), points(), points()];
    this.stiffness = heap.allocate(Float32Array, count);
    this.ranks = heap.allocate(Uint32Array, count);
    this.order = heap.allocate(Uint32Array, count);
    for (let node = 0; node < count; node++) this.order[node] = node;
    this.regroup();
  }

  get tasks(): number {
    return tasksFor(this.nodeCount, this.chunk);
  }

  /** Call it between iterations. */
  regroup(): void {
    const moved = spatialOrder(this.positions);
    // The pulls are set afresh in each iteration, so they serve as room to work in.
    for (const points of [this.positions, this.velocities, this.ahead, this.farPushes]) {
      points.set(gatherPoints(points, moved, this.pulls));
    }
    for (const values of [this.order, this.mobility, this.charges]) {
      const before = values?.slice();
      if (values && before) for (let node = 0; node < moved.length; node++) values[node] = before[moved[node]];
    }
    const { order, offsets, givenOffsets } = this;
    this.ranks.set(inverseOf(order));
    for (let node = 0; node < order.length; node++) {
      offsets[node + 1] = offsets[node] + givenOffsets[order[node] + 1] - givenOffsets[order[node]];
    }
    this.engine.run('renumberRows', this.tasks, this);
  }

  /** Reads points, such as positions or forces, by the system's own node numbers. */
  read(points: Float32Array, nodes?: Uint32Array): Positions {
    return gatherPoints(points, nodes?.map((node) => this.ranks[node]) ?? this.ranks);
  }
}
