import { degreeOf, type Adjacency } from '../../core/graph/adjacency';
import type { DegreeWeighting, Grouping, NetworkKernels, WeightedGraph } from '../../core/layout/network-kernels';
import { tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 1024;
const GROUPS_PER_TASK = 64;
const ENTRIES_PER_TASK = 2 ** 15;
const ROUNDS = 3;
/** Two neighbours in one batch may swap groups instead of joining, so a batch is a small share of the nodes. */
const BATCHES = 8;

/** A graph in the kernels' memory. */
interface Rows {
  nodeCount: number;
  offsets: Uint32Array;
  neighbours: Uint32Array;
  weights: Float32Array;
}

/** See assembly/degree-weights.ts and assembly/groups.ts. */
export class CpuNetworks implements NetworkKernels {
  constructor(private readonly engine: Engine) {}

  weighByDegree(adjacency: Adjacency, { power, scaleFor, given }: DegreeWeighting): Float32Array {
    const { engine } = this;
    const { heap } = engine;
    return this.withRows(adjacency, undefined, (rows) => {
      const totals = heap.take(Float64Array, tasksFor(rows.nodeCount, NODES_PER_TASK));
      engine.run('weighByDegree', totals.length, { ...rows, chunk: NODES_PER_TASK, totals, power });
      const { weights } = rows;
      const factor = scaleFor(totals.reduce((sum, total) => sum + total, 0));
      const scaling = { weights, count: weights.length, factor, given: given && heap.copy(Float32Array, given) };
      engine.run('scaleWeights', tasksFor(weights.length, ENTRIES_PER_TASK), { ...scaling, chunk: ENTRIES_PER_TASK });
      return new Float32Array(weights);
    });
  }

  group({ adjacency, weights, masses }: WeightedGraph, slack: number, seed: number): Grouping {
    return this.withRows(adjacency, weights, (rows) => {
      const { groups, groupMasses } = this.propagate(rows, masses, slack, seed);
      const kept = renumber(groups, groupMasses);
      return { ...this.contract(rows, groups, kept.length), masses: kept, parents: new Uint32Array(groups) };
    });
  }

  private withRows<T>(adjacency: Adjacency, weights: Float32Array | undefined, work: (rows: Rows) => T): T {
    const { heap } = this.engine;
    const start = heap.mark();
    try {
      return work({
        nodeCount: adjacency.nodeCount,
        offsets: heap.copy(Uint32Array, adjacency.offsets),
        neighbours: heap.copy(Uint32Array, adjacency.neighbours),
        weights: weights ? heap.copy(Float32Array, weights) : heap.take(Float32Array, adjacency.neighbours.length),
      });
    } finally {
      heap.release(start);
    }
  }

  /** Room in each thread's tally for this many keys. */
  private tallies(keys: number): { tables: Float64Array; tableSlots: number } {
    const tableSlots = 4 * keys + 16;
    return { tableSlots, tables: this.engine.heap.take(Float64Array, this.engine.threads * tableSlots) };
  }

  private propagate(
    rows: Rows,
    given: Uint32Array | undefined,
    slack: number,
    seed: number,
  ): { groups: Uint32Array; groupMasses: Uint32Array } {
    const { engine } = this;
    const { heap } = engine;
    const { nodeCount } = rows;
    const groups = heap.take(Uint32Array, nodeCount);
    const masses = heap.take(Uint32Array, nodeCount);
    let widest = 0;
    for (let node = 0; node < nodeCount; node++) {
      groups[node] = node;
      masses[node] = given ? given[node] : 1;
      widest = Math.max(widest, degreeOf(rows, node));
    }
    const groupMasses = heap.copy(Uint32Array, masses);
    const kept = heap.mark();
    const state = {
      ...rows,
      ...this.tallies(widest),
      masses,
      groups,
      groupMasses,
      choices: heap.copy(Uint32Array, groups),
    };
    const tasks = tasksFor(nodeCount, NODES_PER_TASK);
    for (let round = 0; round < ROUNDS; round++) {
      for (let batch = 0; batch < BATCHES; batch++) {
        const turn = { seed: seed + round * nodeCount, batch, batches: BATCHES, slack, chunk: NODES_PER_TASK };
        engine.run('chooseGroups', tasks, { ...state, ...turn });
        engine.run('joinGroups', tasks, { ...state, ...turn });
      }
    }
    heap.release(kept);
    return { groups, groupMasses };
  }

  private contract(rows: Rows, groups: Uint32Array, groupCount: number): WeightedGraph {
    const { engine } = this;
    const { heap } = engine;
    const firstMembers = heap.take(Int32Array, groupCount).fill(-1);
    const nextMembers = heap.take(Int32Array, rows.nodeCount);
    const bounds = heap.allocate(Uint32Array, groupCount + 1);
    for (let node = rows.nodeCount - 1; node >= 0; node--) {
      nextMembers[node] = firstMembers[groups[node]];
      firstMembers[groups[node]] = node;
      bounds[groups[node] + 1] += degreeOf(rows, node);
    }
    const tallies = this.tallies(Math.min(groupCount, accumulate(bounds)));
    const offsets = heap.allocate(Uint32Array, groupCount + 1);
    const shared = {
      groupCount,
      bounds,
      links: heap.take(Float64Array, rows.neighbours.length),
      chunk: GROUPS_PER_TASK,
    };
    const tasks = tasksFor(groupCount, GROUPS_PER_TASK);
    engine.run('linkGroups', tasks, {
      ...rows,
      ...shared,
      ...tallies,
      groups,
      firstMembers,
      nextMembers,
      counts: offsets,
    });
    accumulate(offsets);
    // The finer graph's rows have been read, and make room for the coarser one's.
    const neighbours = rows.neighbours.subarray(0, offsets[groupCount]);
    const weights = rows.weights.subarray(0, offsets[groupCount]);
    engine.run('packLinks', tasks, { ...shared, offsets, neighbours, weights });
    return {
      adjacency: { nodeCount: groupCount, offsets: new Uint32Array(offsets), neighbours: new Uint32Array(neighbours) },
      weights: new Float32Array(weights),
    };
  }
}

/** Turns counts into running totals, and gives the largest count. */
function accumulate(counts: Uint32Array): number {
  let largest = 0;
  for (let at = 1; at < counts.length; at++) {
    largest = Math.max(largest, counts[at]);
    counts[at] += counts[at - 1];
  }
  return largest;
}

/** Numbers the groups that have members from 0, in their order, and gives their masses. Both arrays are written. */
function renumber(groups: Uint32Array, groupMasses: Uint32Array): Uint32Array {
  const masses = new Uint32Array(groups.length);
  let count = 0;
  for (let group = 0; group < groups.length; group++) {
    if (groupMasses[group] === 0) continue;
    masses[count] = groupMasses[group];
    groupMasses[group] = count++;
  }
  for (let node = 0; node < groups.length; node++) groups[node] = groupMasses[groups[node]];
  return masses.slice(0, count);
}
