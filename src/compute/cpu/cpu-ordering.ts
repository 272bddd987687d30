import type { Adjacency } from '../../core/graph/adjacency';
import type { Ordered } from '../../core/graph/renumber';
import { tasksFor, type Engine } from './engine';

/** With fewer nodes waiting, handing them out costs more than it saves. */
const WIDE = 256;
/** A neighbour that is first met within a stretch is left to one thread, so stretches are kept short. */
const LONGEST_STRETCH = 8192;
const NODES_PER_TASK = 32;

/** What `breadthFirst` gives, with the threads' help; see assembly/ordering.ts. */
export function orderOn(engine: Engine, given: Adjacency, givenWeights?: Float32Array): Ordered {
  const { heap } = engine;
  const { nodeCount } = given;
  const start = heap.mark();
  const arrays = {
    givenOffsets: heap.copy(Uint32Array, given.offsets),
    givenNeighbours: heap.copy(Uint32Array, given.neighbours),
    givenWeights: givenWeights && heap.copy(Float32Array, givenWeights),
    order: heap.take(Uint32Array, nodeCount),
    ranks: heap.take(Int32Array, nodeCount).fill(-1),
    offsets: heap.allocate(Uint32Array, nodeCount + 1),
    neighbours: heap.take(Uint32Array, given.neighbours.length),
    weights: givenWeights && heap.take(Float32Array, givenWeights.length),
    starts: heap.take(Uint32Array, nodeCount + 1),
    state: heap.allocate(Uint32Array, 4),
  };
  const { order, offsets, neighbours, weights, starts, state } = arrays;
  const stretch = { ...arrays, nodeCount, wide: WIDE, chunk: NODES_PER_TASK, head: 0, end: 0 };
  for (;;) {
    engine.run('searchAlone', 1, stretch);
    const [head, tail] = state;
    if (head === nodeCount) break;
    stretch.head = head;
    stretch.end = Math.min(tail, head + LONGEST_STRETCH);
    const tasks = tasksFor(stretch.end - head, NODES_PER_TASK);
    engine.run('measureRows', tasks, stretch);
    for (let place = head; place < stretch.end; place++) offsets[place + 1] += offsets[place];
    engine.run('copyRows', tasks, stretch);
  }
  const [, , , components] = state;
  starts[components] = nodeCount;
  heap.release(start);
  return {
    adjacency: { nodeCount, offsets: new Uint32Array(offsets), neighbours: new Uint32Array(neighbours) },
    weights: weights && new Float32Array(weights),
    starts: new Uint32Array(starts.subarray(0, components + 1)),
    order: new Uint32Array(order),
  };
}
