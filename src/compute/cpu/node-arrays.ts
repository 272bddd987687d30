import { countUp } from '../../core/ascending-order';
import type { Positions } from '../../core/graph/graph';
import type { System } from '../../core/layout/backend';
import { mortonCodes } from '../../core/layout/crowding';
import { gatherPoints } from '../../core/graph/renumber';
import { tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 2048;

const SCATTER_SAMPLE = 1000;
const MOST_SCATTER = 8;

/** Lists the nodes along a space-filling curve, about four to a cell of it. */
function sortSpatially(positions: Positions, order: Uint32Array): void {
  const levels = Math.max(1, Math.min(11, Math.round(Math.log2(positions.length / 4) / 2)));
  const { codes } = mortonCodes(positions, levels);
  const cursors = new Uint32Array(4 ** levels + 1);
  for (let node = 0; node < codes.length; node++) cursors[codes[node] + 1]++;
  for (let code = 1; code < cursors.length; code++) cursors[code] += cursors[code - 1];
  for (let node = 0; node < codes.length; node++) order[cursors[codes[node]]++] = node;
}

/**
 * A system in the kernels' memory. Every kernel is bound by cache misses unless nodes that are near in the picture are
 * near in memory, so they have numbers of their own here, which follow the picture.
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
  private readonly spare: Float32Array;
  private groupedScatter = 0;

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
    this.neighbours = heap.toFill(Uint32Array, entries);
    this.springs = heap.toFill(Float32Array, entries);
    this.weights = weights && heap.toFill(Float32Array, entries);
    this.mobility = mobility && heap.copy(Float32Array, mobility);
    this.charges = charges && heap.copy(Float32Array, charges);
    this.positions = heap.copy(Float32Array, positions);
    this.ahead = heap.copy(Float32Array, positions);
    [this.velocities, this.pulls, this.nearPushes, this.farPushes] = [points(), points(), points(), points()];
    this.spare = heap.take(Float32Array, 2 * count);
    this.stiffness = heap.allocate(Float32Array, count);
    this.ranks = heap.toFill(Uint32Array, count);
    this.order = countUp(heap.toFill(Uint32Array, count));
    this.regroup();
  }

  get tasks(): number {
    return tasksFor(this.nodeCount, this.chunk);
  }

  /** Renumbers the nodes if they have wandered far from those beside them in memory. Call it between iterations. */
  keepGrouped(): void {
    if (this.scatter() > MOST_SCATTER * this.groupedScatter) this.regroup();
  }

  /** Reads points, such as positions or forces, by the system's own node numbers. */
  read(points: Float32Array, nodes?: Uint32Array): Positions {
    if (nodes)
      return gatherPoints(
        points,
        nodes.map((node) => this.ranks[node]),
      );
    return new Float32Array(this.gathered(points, this.ranks));
  }

  private regroup(): void {
    // Stiffness is set afresh in each iteration, so its room is free.
    const moved = new Uint32Array(this.stiffness.buffer, this.stiffness.byteOffset, this.nodeCount);
    sortSpatially(this.positions, moved);
    const { positions, velocities, ahead, farPushes, order, mobility, charges, offsets } = this;
    for (const values of [positions, velocities, ahead, farPushes, order, mobility, charges]) {
      if (!values) continue;
      const { byteOffset } = this.gathered(values, moved);
      new Uint8Array(this.engine.heap.memory.buffer).copyWithin(
        values.byteOffset,
        byteOffset,
        byteOffset + values.byteLength,
      );
    }
    this.engine.run('rankNodes', this.tasks, this);
    for (let node = 0; node < this.nodeCount; node++) offsets[node + 1] += offsets[node];
    this.engine.run('renumberRows', this.tasks, this);
    this.groupedScatter = this.scatter();
  }

  /** The result lasts until the next call. */
  private gathered(from: Float32Array | Uint32Array, indices: Uint32Array): Float32Array {
    const { chunk, nodeCount: count, spare: to } = this;
    this.engine.run('gather', this.tasks, { chunk, count, indices, from, to, paired: Number(from.length > count) });
    return to;
  }

  /** The mean distance between nodes that follow each other in memory. */
  private scatter(): number {
    const { positions } = this;
    const stride = 2 * Math.ceil(this.nodeCount / SCATTER_SAMPLE);
    let total = 0;
    for (let at = 2; at < positions.length; at += stride) {
      total += Math.abs(positions[at] - positions[at - 2]) + Math.abs(positions[at + 1] - positions[at - 1]);
    }
    return (total * stride) / positions.length;
  }
}
