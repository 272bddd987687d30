import { countUp } from '../../core/ascending-order';
import { renumberGroups } from '../../core/graph/grouping';
import type { Batch, Grouper, Grouping, WeightedGraph } from '../../core/graph/grouping';
import type { GroupingGoal } from '../../core/layout/network-kernels';
import { clearOn, tasksFor, type Engine } from './engine';

const NODES_PER_TASK = 256;
const GROUPS_PER_TASK = 64;
/** With fewer nodes, the tables that are read at random stay in the cache. */
const PREFETCH_FROM_NODES = 200_000;

/** See assembly/groups.ts. It holds the kernels' memory from its making until it has finished or thrown. */
export class CpuGrouper implements Grouper {
  private readonly start: number;
  private readonly arrays;
  private readonly movingStart: number;
  private readonly moving;

  constructor(
    private readonly engine: Engine,
    { adjacency, weights, masses: givenMasses }: WeightedGraph,
    goal: GroupingGoal,
  ) {
    const { heap, threads } = engine;
    const { nodeCount } = adjacency;
    this.start = heap.mark();
    const masses = givenMasses ? heap.copy(Uint32Array, givenMasses) : heap.take(Uint32Array, nodeCount).fill(1);
    // A whole number of cache lines, so that threads share none.
    const tallyLength = 16 * Math.ceil((nodeCount + 1) / 16);
    const tallies = heap.take(Float32Array, threads * tallyLength);
    clearOn(engine, tallies);
    this.arrays = {
      nodeCount,
      offsets: heap.copy(Uint32Array, adjacency.offsets),
      neighbours: heap.copy(Uint32Array, adjacency.neighbours),
      weights: weights && heap.copy(Float32Array, weights),
      groups: countUp(heap.take(Uint32Array, nodeCount)),
      groupMasses: heap.copy(Uint32Array, masses),
      masses,
      tallyLength,
      tallies,
      lists: heap.take(Uint32Array, threads * tallyLength),
      prefetching: Number(nodeCount >= PREFETCH_FROM_NODES),
    };
    this.movingStart = heap.mark();
    const tasks = tasksFor(nodeCount, NODES_PER_TASK);
    this.moving = {
      slack: 0,
      totalMass: 1,
      ...goal,
      chunk: NODES_PER_TASK,
      settled: heap.allocate(Uint8Array, nodeCount),
      movers: heap.take(Uint32Array, tasks * (NODES_PER_TASK + 1)),
      choices: heap.take(Uint32Array, tasks * (NODES_PER_TASK + 1)),
      moves: heap.take(Uint32Array, tasks),
    };
  }

  move(batch: Batch): number {
    const tasks = tasksFor(this.arrays.nodeCount, NODES_PER_TASK * batch.stride);
    const given = { ...this.arrays, ...this.moving, ...batch };
    this.engine.run('chooseGroups', tasks, given);
    this.engine.run('joinGroups', tasks, given);
    return given.moves.subarray(0, tasks).reduce((sum, count) => sum + count, 0);
  }

  finish(): Grouping {
    const { heap } = this.engine;
    const { groups, groupMasses } = this.arrays;
    heap.release(this.movingStart);
    // The nodes' own masses have done their work, and lend their room.
    const masses = renumberGroups(groups, groupMasses, this.arrays.masses.fill(0));
    const grouping = { ...this.contract(masses.length), masses, parents: new Uint32Array(groups) };
    heap.release(this.start);
    return grouping;
  }

  private contract(groupCount: number): Pick<Grouping, 'adjacency' | 'weights'> {
    const { engine, arrays } = this;
    const { heap } = engine;
    const [firsts, bounds, offsets] = [0, 1, 2].map(() => heap.allocate(Uint32Array, groupCount + 1));
    const members = arrays.masses;
    sortMembers(arrays.groups, arrays.offsets, { members, firsts, bounds });
    const shared = { groupCount, bounds, links: heap.take(Float64Array, bounds[groupCount]), chunk: GROUPS_PER_TASK };
    const tasks = tasksFor(groupCount, GROUPS_PER_TASK);
    engine.run('linkGroups', tasks, { ...arrays, ...shared, firsts, members, counts: offsets });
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

/** Lists the nodes group by group, in rising order. `firsts` gets where each group's start, and `bounds` their edges. */
function sortMembers(
  groups: Uint32Array,
  offsets: Uint32Array,
  { members, firsts, bounds }: Record<'members' | 'firsts' | 'bounds', Uint32Array>,
): void {
  for (let node = 0; node < groups.length; node++) {
    firsts[groups[node]]++;
    bounds[groups[node] + 1] += offsets[node + 1] - offsets[node];
  }
  accumulate(firsts);
  accumulate(bounds);
  for (let node = groups.length - 1; node >= 0; node--) members[--firsts[groups[node]]] = node;
}

/** Turns counts into running totals, and gives the last. */
function accumulate(counts: Uint32Array): number {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1];
  return counts[counts.length - 1];
}
