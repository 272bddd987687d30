// A binary heap, whose items are a distance and a node. While a node is in it, its rank is the complement of its slot.
import { at16, at4 } from './lanes';

export function putInHeap(heap: usize, slot: i32, distance: f64, node: i32, ranks: usize): void {
  store<f64>(at16(heap, slot), distance);
  store<i32>(at16(heap, slot), node, 8);
  store<i32>(at4(ranks, node), ~slot);
}

function moveInHeap(heap: usize, from: i32, to: i32, ranks: usize): void {
  putInHeap(heap, to, load<f64>(at16(heap, from)), load<i32>(at16(heap, from), 8), ranks);
}

export function siftUp(heap: usize, from: i32, distance: f64, node: i32, ranks: usize): void {
  let slot = from;
  for (; slot > 0 && load<f64>(at16(heap, (slot - 1) >> 1)) > distance; slot = (slot - 1) >> 1) {
    moveInHeap(heap, (slot - 1) >> 1, slot, ranks);
  }
  putInHeap(heap, slot, distance, node, ranks);
}

/** Closes the gap at the top of a heap that has `size` items left. The gap sinks to a leaf, where the last item goes. */
export function refillTop(heap: usize, size: i32, ranks: usize): void {
  let slot = 0;
  for (let child = 1; child < size; child = 2 * slot + 1) {
    child += (<i32>(child + 1 < size)) & (<i32>(load<f64>(at16(heap, child + 1)) < load<f64>(at16(heap, child))));
    moveInHeap(heap, child, slot, ranks);
    slot = child;
  }
  siftUp(heap, slot, load<f64>(at16(heap, size)), load<i32>(at16(heap, size), 8), ranks);
}
