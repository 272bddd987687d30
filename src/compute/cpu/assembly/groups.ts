// Local moves of nodes between groups, and the graph of the groups; see core/graph/grouping.ts. Absent weights are 1.
// Each thread has a tally: `tallyLength` words of `tallies`, all 0 between uses, in which it adds up weights by group,
// and as many of `lists`, where it notes the groups that it meets.
import { at4, at8, intAt } from './lanes';

/** Adds a node's edges to a tally that has met `count` groups, and gives how many it has met then. */
function tallyEdges(
  node: i32,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  groups: usize,
  tally: usize,
  met: usize,
  count: i32,
): i32 {
  // Free of branches on the data, so that the cache misses of several neighbours overlap.
  for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
    const group = intAt(groups, intAt(neighbours, entry));
    const before = load<f32>(at4(tally, group));
    store<i32>(at4(met, count), group);
    count += <i32>(reinterpret<i32>(before) == 0);
    store<f32>(at4(tally, group), before + (weights ? load<f32>(at4(weights, entry)) : 1));
  }
  return count;
}

/** With a `share`, the gain in modularity. Else it rises with weight ÷ (mass + `slack`)^¾, which favours light groups. */
function meritOf(weight: f64, mass: f64, share: f64, slack: f64): f64 {
  if (slack == 0) return weight - share * mass;
  const ratio = weight / (mass + slack);
  return weight * ratio * ratio * ratio;
}

/** Whole numbers add up to the same in any order. */
function addMass(groupMasses: usize, group: i32, mass: i32): void {
  if (ASC_FEATURE_THREADS) atomic.add<i32>(at4(groupMasses, group), mass);
  else store<i32>(at4(groupMasses, group), intAt(groupMasses, group) + mass);
}

/** Each node of the batch that is not settled chooses a group: by modularity if `slack` is 0. */
export function chooseGroups(
  task: i32,
  thread: i32,
  chunk: i32,
  first: i32,
  stride: i32,
  nodeCount: i32,
  offsets: usize,
  neighbours: usize,
  weights: usize,
  masses: usize,
  groups: usize,
  groupMasses: usize,
  choices: usize,
  settled: usize,
  tallies: usize,
  lists: usize,
  tallyLength: i32,
  totalMass: f64,
  slack: f64,
): void {
  const tally = at4(tallies, thread * tallyLength);
  const met = at4(lists, thread * tallyLength);
  const last = min(nodeCount, (task + 1) * chunk * stride);
  for (let node = task * chunk * stride + first; node < last; node += stride) {
    if (load<u8>(settled + node)) continue;
    store<u8>(settled + node, 1);
    const count = tallyEdges(node, offsets, neighbours, weights, groups, tally, met, 0);
    const own = intAt(groups, node);
    const mass = intAt(masses, node);
    const share = <f64>mass / totalMass;
    let choice = own;
    let best = meritOf(load<f32>(at4(tally, own)), intAt(groupMasses, own) - mass, share, slack);
    for (let index = 0; index < count; index++) {
      const group = intAt(met, index);
      const merit = meritOf(load<f32>(at4(tally, group)), intAt(groupMasses, group), share, slack);
      store<f32>(at4(tally, group), 0);
      choice = select<i32>(group, choice, merit > best);
      best = select<f64>(merit, best, merit > best);
    }
    store<i32>(at4(choices, node), choice);
  }
}

/** Carries out the batch's choices, and writes how many of the task's nodes moved to `moves`. */
export function joinGroups(
  task: i32,
  chunk: i32,
  first: i32,
  stride: i32,
  nodeCount: i32,
  offsets: usize,
  neighbours: usize,
  masses: usize,
  groups: usize,
  groupMasses: usize,
  choices: usize,
  settled: usize,
  moves: usize,
): void {
  const last = min(nodeCount, (task + 1) * chunk * stride);
  let count = 0;
  for (let node = task * chunk * stride + first; node < last; node += stride) {
    if (intAt(choices, node) == intAt(groups, node)) continue;
    addMass(groupMasses, intAt(groups, node), -intAt(masses, node));
    addMass(groupMasses, intAt(choices, node), intAt(masses, node));
    store<i32>(at4(groups, node), intAt(choices, node));
    for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
      store<u8>(settled + intAt(neighbours, entry), 0);
    }
    count++;
  }
  store<i32>(at4(moves, task), count);
}

/**
 * Adds up each group's edges to every other group. Its members are a list from `firsts` through `nexts`. Its links, each
 * a group and a weight, go to `links` from `bounds[group]` on, and their number to `counts[group + 1]`.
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
  firsts: usize,
  nexts: usize,
  bounds: usize,
  links: usize,
  counts: usize,
  tallies: usize,
  lists: usize,
  tallyLength: i32,
): void {
  const tally = at4(tallies, thread * tallyLength);
  const met = at4(lists, thread * tallyLength);
  const last = min(groupCount, (task + 1) * chunk);
  for (let group = task * chunk; group < last; group++) {
    let count = 0;
    for (let node = intAt(firsts, group); node >= 0; node = intAt(nexts, node)) {
      count = tallyEdges(node, offsets, neighbours, weights, groups, tally, met, count);
    }
    const row = at8(links, intAt(bounds, group));
    let written = 0;
    for (let index = 0; index < count; index++) {
      const other = intAt(met, index);
      if (other != group) {
        store<i32>(at8(row, written), other);
        store<f32>(at8(row, written++), load<f32>(at4(tally, other)), 4);
      }
      store<f32>(at4(tally, other), 0);
    }
    store<i32>(at4(counts, group + 1), written);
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
    let link = at8(links, intAt(bounds, group));
    for (let entry = intAt(offsets, group), end = intAt(offsets, group + 1); entry < end; entry++, link += 8) {
      store<i32>(at4(neighbours, entry), load<i32>(link));
      store<f32>(at4(weights, entry), load<f32>(link, 4));
    }
  }
}
