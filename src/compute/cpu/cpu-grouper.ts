import { degreeOf } from '../../core/graph/adjacency';
import { listMembers, renumberGroups } from '../../core/graph/grouping';
import type { Batch, Grouper, Grouping, WeightedGraph } from '../../core/graph/grouping';
import type { GroupingGoal } from '../../core/layout/network-kernels';
import { clearOn, tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 256;
const GROUPS_PER_TASK = 64;

/** See assembly/groups.ts. It holds the kernels' memory from its making until it has finished or thrown. */
export class CpuGrouper implements Grouper {
  private readonly start: number;
  private readonly arrays;

  constructor(
    private readonly engine: Engine,
    { adjacency, weights, masses: givenMasses }: WeightedGraph,
    private readonly goal: GroupingGoal,
  ) {
    const { heap, threads } = engine;
    const { nodeCount } = adjacency;
    this.start = heap.mark();
    const [groups, masses] = [heap.take(Uint32Array, nodeCount), heap.take(Uint32Array, nodeCount)];
    for (let node = 0; node < nodeCount; node++) {
      groups[node] = node;
      masses[node] = givenMasses ? givenMasses[node] : 1;
    }
    // A whole number of cache lines, so that threads share none.
    const tallyLength = 16 * Math.ceil((nodeCount + 1) / 16);
    const tallies = heap.take(Float32Array, threads * tallyLength);
    clearOn(engine, tallies);
    this.arrays = {
      nodeCount,
      offsets: heap.copy(Uint32Array, adjacency.offsets),
      neighbours: heap.copy(Uint32Array, adjacency.neighbours),
      weights: weights && heap.copy(Float32Array, weights),
      masses,
      groups,
      groupMasses: heap.copy(Uint32Array, masses),
      choices: heap.copy(Uint32Array, groups),
      settled: heap.allocate(Uint8Array, nodeCount),
      moves: heap.take(Uint32Array, tasksFor(nodeCount, NODES_PER_TASK)),
      tallyLength,
      tallies,
      lists: heap.take(Uint32Array, threads * tallyLength),
    };
  }

  move(batch: Batch): number {
    const { engine, arrays } = this;
    const tasks = tasksFor(arrays.nodeCount, NODES_PER_TASK * batch.stride);
    const given = { ...arrays, slack: 0, totalMass: 1, ...this.goal, ...batch, chunk: NODES_PER_TASK };
    engine.run('chooseGroups', tasks, given);
    engine.run('joinGroups', tasks, given);
    return arrays.moves.subarray(0, tasks).reduce((sum, count) => sum + count, 0);
  }

  finish(): Grouping {
    const { groups, groupMasses } = this.arrays;
    const masses = renumberGroups(groups, groupMasses);
    const grouping = { ...this.contract(masses.length), masses, parents: new Uint32Array(groups) };
    this.engine.heap.release(this.start);
    return grouping;
  }

  private contract(groupCount: number): Pick<Grouping, 'adjacency' | 'weights'> {
    const { engine, arrays } = this;
    const { heap } = engine;
    const { nodeCount, groups } = arrays;
    const [firsts, nexts] = [heap.take(Int32Array, groupCount), heap.take(Int32Array, nodeCount)];
    listMembers(groups, firsts, nexts);
    const bounds = heap.allocate(Uint32Array, groupCount + 1);
    for (let node = 0; node < nodeCount; node++) bounds[groups[node] + 1] += degreeOf(arrays, node);
    accumulate(bounds);
    const offsets = heap.allocate(Uint32Array, groupCount + 1);
    const shared = { groupCount, bounds, links: heap.take(Float64Array, bounds[groupCount]), chunk: GROUPS_PER_TASK };
    const tasks = tasksFor(groupCount, GROUPS_PER_TASK);
    engine.run('linkGroups', tasks, { ...arrays, ...shared, firsts, nexts, counts: offsets });
    const size = accumulate(offsets);
    // The finer graph's rows have been read, and make room for the coarser one's.
    const neighbours = arrays.neighbours.subarray(0, size);
    const weights = arrays.weights?.subarray(0, size) ?? heap.take(Float32Array, size);
    engine.run('packLinks', tasks, { ...shared, offsets, neighbours, weights });
    return {
      adjacency: { nodeCount: groupCount, offsets: new Uint32Array(offsets), neighbours: new Uint32Array(neighbours) },
      weights: new Float32Array(weights),
    };
  }
}

/** Turns counts into running totals, and gives the last. */
function accumulate(counts: Uint32Array): number {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
  return counts[counts.length - 1];
}
