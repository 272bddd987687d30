/** Nodes in groups, which are numbered from 0 by falling size. */
export interface Partition {
  readonly count: number;
  /** The group of each node. */
  readonly labels: Uint32Array;
  /** The number of nodes in each group. */
  readonly sizes: Uint32Array;
}

/** Renumbers, in place, labels that use each number below `count`. Groups of one size keep their order. */
export function numberedBySize(labels: Uint32Array, count: number): Partition {
  const sizeOf = new Uint32Array(count);
  let largest = 0;
  for (let node = 0; node < labels.length; node++) largest = Math.max(largest, ++sizeOf[labels[node]]);

  const nextRank = new Uint32Array(largest + 2);
  for (let group = 0; group < count; group++) nextRank[largest - sizeOf[group] + 1]++;
  for (let slot = 1; slot <= largest; slot++) nextRank[slot] += nextRank[slot - 1];

  const ranks = new Uint32Array(count);
  const sizes = new Uint32Array(count);
  for (let group = 0; group < count; group++) {
    ranks[group] = nextRank[largest - sizeOf[group]]++;
    sizes[ranks[group]] = sizeOf[group];
  }
  for (let node = 0; node < labels.length; node++) labels[node] = ranks[labels[node]];
  return { count, labels, sizes };
}
