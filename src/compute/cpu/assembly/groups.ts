// Local moves of nodes between groups, and the graph of the groups; see core/graph/grouping.ts. Absent weights are 1.
// Each thread has a tally: `tallyLength` words of `tallies`, all 0 between uses, in which it adds up weights by group,
// and as many of `lists`, where it notes the groups that it meets.
// Each task of a batch has `chunk` + 1 words of `movers` and of `choices`. The last of `movers` takes a prefetch's sum.
import { at4, at8, intAt } from './lanes';
import { prefetchEach, prefetchNeighbours, prefetchVia } from './prefetch';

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

/** Lists the nodes from `first` up to `last` that are not settled, and settles them. Gives their number. */
function takeUnsettled(first: i32, last: i32, stride: i32, settled: usize, nodes: usize): i32 {
  let count = 0;
  for (let node = first; node < last; node += stride) {
    store<i32>(at4(nodes, count), node);
    count += 1 - load<u8>(settled + node);
    store<u8>(settled + node, 1);
  }
  return count;
}

/**
 * Each node of the batch that is not settled chooses a group: by modularity if `slack` is 0. Those that choose another
 * are listed in `movers`, with their groups at the same places in `choices`, and their number goes to `moves`.
 */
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
  settled: usize,
  movers: usize,
  choices: usize,
  moves: usize,
  tallies: usize,
  lists: usize,
  tallyLength: i32,
  prefetching: i32,
  totalMass: f64,
  slack: f64,
): void {
  const tally = at4(tallies, thread * tallyLength);
  const met = at4(lists, thread * tallyLength);
  const nodes = at4(movers, task * (chunk + 1));
  const chosen = at4(choices, task * (chunk + 1));
  const start = task * chunk * stride;
  const listed = takeUnsettled(start + first, min(nodeCount, start + chunk * stride), stride, settled, nodes);
  if (prefetching) {
    let sum = prefetchEach(masses, nodes, listed) + prefetchVia(groupMasses, groups, nodes, listed);
    if (weights) sum += prefetchVia(weights, offsets, nodes, listed);
    store<i32>(
      at4(nodes, chunk),
      sum + prefetchNeighbours(nodes, listed, offsets, neighbours, groups, tally, groupMasses),
    );
  }
  let moved = 0;
  for (let i = 0; i < listed; i++) {
    const node = intAt(nodes, i);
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
    store<i32>(at4(nodes, moved), node);
    store<i32>(at4(chosen, moved), choice);
    moved += <i32>(choice != own);
  }
  store<i32>(at4(moves, task), moved);
}

/** Carries out the batch's choices. */
export function joinGroups(
  task: i32,
  chunk: i32,
  offsets: usize,
  neighbours: usize,
  masses: usize,
  groups: usize,
  groupMasses: usize,
  settled: usize,
  movers: usize,
  choices: usize,
  moves: usize,
): void {
  const nodes = at4(movers, task * (chunk + 1));
  const chosen = at4(choices, task * (chunk + 1));
  const count = intAt(moves, task);
  let sum = prefetchEach(masses, nodes, count) + prefetchEach(groupMasses, chosen, count);
  sum += prefetchVia(groupMasses, groups, nodes, count);
  store<i32>(at4(nodes, chunk), sum + prefetchVia(neighbours, offsets, nodes, count));
  for (let i = 0; i < count; i++) {
    const node = intAt(nodes, i);
    addMass(groupMasses, intAt(groups, node), -intAt(masses, node));
    addMass(groupMasses, intAt(chosen, i), intAt(masses, node));
  }
  // An atomic addition waits for every store before it, so these come after them all.
  for (let i = 0; i < count; i++) {
    const node = intAt(nodes, i);
    store<i32>(at4(groups, node), intAt(chosen, i));
    for (let entry = intAt(offsets, node), end = intAt(offsets, node + 1); entry < end; entry++) {
      store<u8>(settled + intAt(neighbours, entry), 0);
    }
  }
}

/**
 * Adds up each group's edges to every other group. Its members are in `members`, from `firsts[group]` on. Its links, each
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
  members: usize,
  bounds: usize,
  links: usize,
  counts: usize,
  tallies: usize,
  lists: usize,
  tallyLength: i32,
  prefetching: i32,
): void {
  const tally = at4(tallies, thread * tallyLength);
  const met = at4(lists, thread * tallyLength);
  const last = min(groupCount, (task + 1) * chunk);
  if (prefetching) {
    const nodes = at4(members, intAt(firsts, task * chunk));
    const listed = intAt(firsts, last) - intAt(firsts, task * chunk);
    const sum = weights ? prefetchVia(weights, offsets, nodes, listed) : 0;
    store<i32>(met, sum + prefetchNeighbours(nodes, listed, offsets, neighbours, groups, tally, tally));
  }
  for (let group = task * chunk; group < last; group++) {
    let count = 0;
    for (let at = intAt(firsts, group), end = intAt(firsts, group + 1); at < end; at++) {
      count = tallyEdges(intAt(members, at), offsets, neighbours, weights, groups, tally, met, count);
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
