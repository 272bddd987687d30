import { seededRandom } from '../random';
import { sharedArray } from '../shared-array';

const RANKS = 4096;

/** A seeded random order of the items on show, cut off after `most`. */
export function shuffledItems(count: number, shown: Uint8Array | undefined, most = Infinity): Uint32Array {
  const random = seededRandom(1);
  const items = new Uint32Array(Math.min(count, most));
  let seen = 0;
  for (let item = 0; item < count; item++) {
    if (shown && !shown[item]) continue;
    const place = Math.floor(random() * (seen + 1));
    if (seen < items.length) items[seen] = items[place];
    if (place < items.length) items[place] = item;
    seen++;
  }
  return items.subarray(0, Math.min(seen, items.length));
}

/** The nodes on show by falling size, then by falling degree. Ties fall at random, so that no region is favoured. */
export function nodesByImportance(sizes: Float32Array, degrees: Uint32Array, shown?: Uint8Array): Uint32Array {
  const largest = sizes.reduce((most, size) => Math.max(most, size), Number.MIN_VALUE);
  const degreeRanks = degrees.map((degree) => (RANKS - 1) * (degree / (degree + 256)));
  const sizeRanks = degrees.map((_, node) => (RANKS - 1) * (sizes[node] / largest));
  return byFallingRank(byFallingRank(shuffledItems(sizes.length, shown), degreeRanks), sizeRanks);
}

/** A stable counting sort, since a comparison sort of a million nodes takes most of a second. */
function byFallingRank(nodes: Uint32Array, ranks: Uint32Array): Uint32Array {
  const starts = new Uint32Array(RANKS + 1);
  for (let at = 0; at < nodes.length; at++) starts[RANKS - ranks[nodes[at]]]++;
  for (let rank = 1; rank <= RANKS; rank++) starts[rank] += starts[rank - 1];
  const sorted = sharedArray(Uint32Array, nodes.length);
  for (let at = 0; at < nodes.length; at++) sorted[starts[RANKS - 1 - ranks[nodes[at]]]++] = nodes[at];
  return sorted;
}
