import { at4, at8, intAt } from './lanes';

/** Item i of `to` becomes item `indices[i]` of `from`. An item is one word, or two if `paired`. */
export function gather(task: i32, chunk: i32, count: i32, indices: usize, from: usize, to: usize, paired: i32): void {
  const last = min(count, (task + 1) * chunk);
  for (let i = task * chunk; i < last; i++) {
    if (paired) store<u64>(at8(to, i), load<u64>(at8(from, intAt(indices, i))));
    else store<i32>(at4(to, i), intAt(from, intAt(indices, i)));
  }
}

/** Writes the inverse of `order`, and each node's degree in the entry of `offsets` after its own. */
export function rankNodes(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  order: usize,
  givenOffsets: usize,
  ranks: usize,
  offsets: usize,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const given = intAt(order, node);
    store<i32>(at4(ranks, given), node);
    store<i32>(at4(offsets, node + 1), intAt(givenOffsets, given + 1) - intAt(givenOffsets, given));
  }
}

/**
 * Copies the graph's rows in a new order: node i was `order[i]`, and `ranks` is the inverse. The linear spring on i
 * from j is deg(j) / (deg(i) + deg(j)), so that a leaf follows its hub and not the other way round.
 */
export function renumberRows(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  order: usize,
  ranks: usize,
  givenOffsets: usize,
  givenNeighbours: usize,
  givenWeights: usize,
  offsets: usize,
  neighbours: usize,
  springs: usize,
  weights: usize,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    const start = intAt(offsets, node);
    const degree = intAt(offsets, node + 1) - start;
    const givenStart = intAt(givenOffsets, intAt(order, node));
    for (let i = 0; i < degree; i++) {
      const neighbour = intAt(ranks, intAt(givenNeighbours, givenStart + i));
      const otherDegree = intAt(offsets, neighbour + 1) - intAt(offsets, neighbour);
      store<i32>(at4(neighbours, start + i), neighbour);
      store<f32>(at4(springs, start + i), <f32>otherDegree / <f32>(degree + otherDegree));
      if (weights) store<f32>(at4(weights, start + i), load<f32>(at4(givenWeights, givenStart + i)));
    }
  }
}
