/** Steps of this size never fall into rhythm with a table whose rows take turns. */
const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** At most so many of the nodes, from all over the list. */
export function evenSample(nodes: Uint32Array, most: number): Uint32Array {
  if (nodes.length <= most) return nodes;
  const stride = nodes.length / most;
  return Uint32Array.from({ length: most }, (_, at) => nodes[Math.floor((at + ((at * GOLDEN_RATIO) % 1)) * stride)]);
}

/** Of the values that are not NaN. */
export function medianOf(rows: Uint32Array, valueOf: (row: number) => number): number {
  const sorted = Float64Array.from(rows, valueOf)
    .filter((value) => !Number.isNaN(value))
    .sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
