// A loop whose branches wait for scattered data takes its cache misses one at a time. These read that data beforehand,
// in loops that wait for nothing, so that the misses overlap. WebAssembly has no instruction for it: each gives a sum,
// which the caller must store somewhere, or the compiler would drop the reads.
import { intAt } from './lanes';

/** In a longer row, the loop that does the work overlaps its own misses. */
const MOST_PER_ROW = 12;

/** `table[i]` for each i of a list. */
export function prefetchEach(table: usize, list: usize, count: i32): i32 {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += intAt(table, intAt(list, i));
  return sum;
}

/** `table[pointers[i]]` for each i of a list. */
export function prefetchVia(table: usize, pointers: usize, list: usize, count: i32): i32 {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += intAt(table, intAt(pointers, intAt(list, i)));
  return sum;
}

/** `labels[j]` for the first neighbours j of the listed nodes, and what two tables have for each such label. */
export function prefetchNeighbours(
  nodes: usize,
  count: i32,
  offsets: usize,
  neighbours: usize,
  labels: usize,
  table: usize,
  otherTable: usize,
): i32 {
  let sum = prefetchVia(neighbours, offsets, nodes, count);
  for (let i = 0; i < count; i++) {
    const start = intAt(offsets, intAt(nodes, i));
    const end = min(start + MOST_PER_ROW, intAt(offsets, intAt(nodes, i) + 1));
    for (let entry = start; entry < end; entry++) {
      const label = intAt(labels, intAt(neighbours, entry));
      sum += intAt(table, label) + intAt(otherTable, label);
    }
  }
  return sum;
}
