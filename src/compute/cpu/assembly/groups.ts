// Label propagation (Raghavan et al., 2007) that favours light groups, and the graph of the groups that it finds.
// Nodes choose in batches, from the state before their batch, so how the work is shared changes nothing.
// Each thread has a tally of `tableSlots` slots in `tables`.
import { at4, at8, intAt } from './lanes';
import { addToTally, clearTally, keyAt, weightAt } from './tally';

function mixed(value: i32): u32 {
  const half = ((<u32>value) ^ ((<u32>value) >> 15)) * 0x2c1b3c6d;
  return (half ^ (half >> 12)) * 0x297a2d39;
}

function isInBatch(node: i32, seed: i32, batch: i32, batches: i32): bool {
  return (<i32>(mixed(node + seed) >> 24) * batches) >> 8 == batch;
}

/** Whole numbers add up to the same in any order. */
function addMass(groupMasses: usize, group: i32, mass: i32): void {
  if (ASC_FEATURE_THREADS) atomic.add<i32>(at4(groupMasses, group), mass);
  else store<i32>(at4(groupMasses, group), intAt(groupMasses, group) + mass);
}

/** Each node of the batch chooses the neighbouring group with the most weight ÷ (mass + `slack`)^¾. */
export function chooseGroups(
  task: i32,
  thread: i32,
  chunk: i32,
  nodeCount: i32,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  masses: usize,
  groups: usize,
  groupMasses: usize,
  choices: usize,
  tables: usize,
  tableSlots: i32,
  seed: i32,
  batch: i32,
  batches: i32,
  slack: f32,
): void {
  const table = at8(tables, thread * tableSlots);
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    if (!isInBatch(node, seed, batch, batches)) continue;
    const start = intAt(offsets, node);
    const end = intAt(offsets, node + 1);
    const slots = clearTally(table, end - start);
    for (let entry = start; entry < end; entry++) {
      addToTally(table, slots, intAt(groups, intAt(neighbours, entry)), load<f32>(at4(weights, entry)));
    }
    const own = intAt(groups, node);
    let choice = own;
    let best: f32 = 0;
    for (let slot = 0; slot < slots; slot++) {
      const group = keyAt(table, slot);
      if (group < 0) continue;
      const root = sqrt(<f32>(intAt(groupMasses, group) - (group == own ? intAt(masses, node) : 0)) + slack);
      const merit = weightAt(table, slot) / (root * sqrt(root));
      if (merit <= best) continue;
      best = merit;
      choice = group;
    }
    store<i32>(at4(choices, node), choice);
  }
}

export function joinGroups(
  task: i32,
  chunk: i32,
  nodeCount: i32,
  masses: usize,
  groups: usize,
  groupMasses: usize,
  choices: usize,
): void {
  const last = min(nodeCount, (task + 1) * chunk);
  for (let node = task * chunk; node < last; node++) {
    if (intAt(choices, node) == intAt(groups, node)) continue;
    addMass(groupMasses, intAt(groups, node), -intAt(masses, node));
    addMass(groupMasses, intAt(choices, node), intAt(masses, node));
    store<i32>(at4(groups, node), intAt(choices, node));
  }
}

/**
 * Adds up each group's edges to every other group. Its members are a list from `firstMembers` through `nextMembers`.
 * Its links, each a group and a weight, go to `links` from `bounds[group]` on, and their count to `counts[group + 1]`.
 */
export function linkGroups(
  task: i32,
  thread: i32,
  chunk: i32,
  groupCount: i32,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  groups: usize,
  firstMembers: usize,
  nextMembers: usize,
  bounds: usize,
  links: usize,
  counts: usize,
  tables: usize,
  tableSlots: i32,
): void {
  const table = at8(tables, thread * tableSlots);
  const last = min(groupCount, (task + 1) * chunk);
  for (let group = task * chunk; group < last; group++) {
    const slots = clearTally(table, min(groupCount, intAt(bounds, group + 1) - intAt(bounds, group)));
    for (let node = intAt(firstMembers, group); node >= 0; node = intAt(nextMembers, node)) {
      for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
        const other = intAt(groups, intAt(neighbours, entry));
        if (other != group) addToTally(table, slots, other, load<f32>(at4(weights, entry)));
      }
    }
    const row = at8(links, intAt(bounds, group));
    let count = 0;
    for (let slot = 0; slot < slots; slot++) {
      if (keyAt(table, slot) >= 0) store<u64>(at8(row, count++), load<u64>(at8(table, slot)));
    }
    store<i32>(at4(counts, group + 1), count);
  }
}

/** Copies the links into rows with no gaps between them. */
export function packLinks(
  task: i32,
  chunk: i32,
  groupCount: i32,
  bounds: usize,
  links: usize,
  offsets: usize,
  neighbours: usize,
  weights: usize,
): void {
  const last = min(groupCount, (task + 1) * chunk);
  for (let group = task * chunk; group < last; group++) {
    let link = intAt(bounds, group);
    for (let entry = intAt(offsets, group), end = intAt(offsets, group + 1); entry < end; entry++, link++) {
      store<i32>(at4(neighbours, entry), keyAt(links, link));
      store<f32>(at4(weights, entry), weightAt(links, link));
    }
  }
}
