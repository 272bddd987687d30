import type { Positions } from '../graph/graph';
import { boxAround } from '../layout/box';
import type { Monitor } from '../monitor';
import { seededRandom } from '../random';
import { sharedCopy } from '../shared-array';
import type { Discs } from './discs';
import { nearPairsOf, type NearPairs } from './near-pairs';
import { thinCrowds } from './thin-crowds';

/** Discs that are too close are pushed apart as if they were this much larger, so that the next nudge does not undo it. */
const PADDING = 1.15;
/** What is left between two discs, for the rounding in a file, as a factor on their radii. */
const CLEARANCE = 1.04;
const ENOUGH = CLEARANCE / PADDING;
/** Pairs with up to this gap are watched between two searches. */
const WATCHED_GAP = 0.8;
const MOST_SWEEPS = 40;
const MOST_ROUNDS = 200;
/** Parts nodes that lie on one spot. */
const SHAKE = 0.02;
const PHASE = 'Separating nodes';

export interface Separation {
  positions: Positions;
  /** The radius of a node of size 1 at which no two overlap. It is the one asked for, unless pins left no room. */
  radius: number;
}

/** Moves nodes until none overlap, if one of size 1 has this radius. A node that nothing reaches keeps its place. */
export function removeOverlaps(
  start: Positions,
  { sizes, radius, pinned }: { sizes: Float32Array; radius: number; pinned?: Uint8Array },
  monitor: Monitor,
): Separation {
  const meanSize = sizes.reduce((sum, size) => sum + size, 0) / sizes.length;
  const unit = PADDING * radius * meanSize;
  if (!(unit > 0)) return { positions: start, radius };
  const { left, bottom } = boxAround(start);
  const inUnits = (positions: Positions): Float64Array =>
    Float64Array.from(positions).map((value, at) => (value - (at % 2 ? bottom : left)) / unit);
  const discs = { centres: inUnits(start), radii: Float64Array.from(sizes).map((size) => size / meanSize), pinned };

  const random = seededRandom(1);
  const shaken = discs.centres.map((value, at) => (pinned?.[at >> 1] ? value : value + SHAKE * (random() - 0.5)));
  discs.centres.set(shaken);
  let steps = 0;
  const report = (): void => monitor.progress(PHASE, ++steps / (steps + 60));
  thinCrowds(
    discs,
    new Uint32Array(sizes.length).map((_, disc) => disc),
    report,
  );
  pushPairsApart(discs, report);

  const positions = sharedCopy(Float32Array, start);
  for (let at = 0; at < positions.length; at++) {
    if (discs.centres[at] !== shaken[at]) positions[at] = discs.centres[at] * unit + (at % 2 ? bottom : left);
  }
  const fit = leastFit(nearPairsOf({ ...discs, centres: inUnits(positions) }, 0));
  return { positions, radius: radius * Math.min(1, (PADDING * fit) / Math.sqrt(CLEARANCE)) };
}

function pushPairsApart(discs: Discs, onStep: () => void): void {
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const near = nearPairsOf(discs, WATCHED_GAP);
    if (leastFit(near) >= ENOUGH) return;
    const lastMoved = new Uint8Array(near.radii.length);
    for (let sweep = 1; sweep <= MOST_SWEEPS && pushOnce(near, lastMoved, sweep); sweep++) onStep();
    for (let at = 0; at < near.order.length; at++) {
      discs.centres[2 * near.order[at]] = near.centres[2 * at];
      discs.centres[2 * near.order[at] + 1] = near.centres[2 * at + 1];
    }
  }
}

/**
 * Parts each pair that is too close along the line between them, and gives whether there was one. The smaller disc gives
 * way more. `lastMoved` holds the sweep in which each disc did.
 */
function pushOnce({ centres, radii, pinned, pairs }: NearPairs, lastMoved: Uint8Array, sweep: number): boolean {
  let moved = false;
  for (let at = 0; at < pairs.length; at += 2) {
    const a = pairs[at];
    const b = pairs[at + 1];
    if (lastMoved[a] < sweep - 1 && lastMoved[b] < sweep - 1) continue;
    const dx = centres[2 * b] - centres[2 * a];
    const dy = centres[2 * b + 1] - centres[2 * a + 1];
    const wanted = radii[a] + radii[b];
    const square = dx * dx + dy * dy;
    if (square >= (ENOUGH * wanted) ** 2 || square === 0) continue;
    lastMoved[a] = lastMoved[b] = sweep;
    moved = true;
    const push = wanted / Math.sqrt(square) - 1;
    const shareOfA = pinned?.[a] ? 0 : pinned?.[b] ? 1 : radii[b] / wanted;
    centres[2 * a] -= shareOfA * push * dx;
    centres[2 * a + 1] -= shareOfA * push * dy;
    centres[2 * b] += (1 - shareOfA) * push * dx;
    centres[2 * b + 1] += (1 - shareOfA) * push * dy;
  }
  return moved;
}

/** The least distance within a pair, as a share of the sum of its radii. */
function leastFit({ centres, radii, pairs }: NearPairs): number {
  let least = 1;
  for (let at = 0; at < pairs.length; at += 2) {
    const a = pairs[at];
    const b = pairs[at + 1];
    const square = (centres[2 * b] - centres[2 * a]) ** 2 + (centres[2 * b + 1] - centres[2 * a + 1]) ** 2;
    least = Math.min(least, square / (radii[a] + radii[b]) ** 2);
  }
  return Math.sqrt(least);
}
