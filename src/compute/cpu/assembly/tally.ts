// A hash table that adds up weights by key, with linear probing. A slot is a key, or -1, and its weight. A table is
// sized for each use, so that the small ones stay in the nearest cache.
import { at8 } from './lanes';

/** Empties a table for up to `keys` keys, and gives its number of slots: a power of two, under 4 · keys + 4. */
export function clearTally(table: usize, keys: i32): i32 {
  const slots = 1 << (32 - clz(keys + (keys >> 1)));
  for (let slot = 0; slot < slots; slot++) store<u64>(at8(table, slot), 0xffffffff);
  return slots;
}

export function addToTally(table: usize, slots: i32, key: i32, weight: f32): void {
  let slot = <i32>((<u64>(<u32>(key * 0x9e3779b1)) * <u64>slots) >> 32);
  while (keyAt(table, slot) != key && keyAt(table, slot) >= 0) slot = (slot + 1) & (slots - 1);
  store<i32>(at8(table, slot), key);
  store<f32>(at8(table, slot), weightAt(table, slot) + weight, 4);
}

export function keyAt(table: usize, slot: i32): i32 {
  return load<i32>(at8(table, slot));
}

export function weightAt(table: usize, slot: i32): f32 {
  return load<f32>(at8(table, slot), 4);
}
