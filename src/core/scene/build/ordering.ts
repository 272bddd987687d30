import { pick, rowsOf } from '../../analysis/pick';
import { seededRandom } from '../../random';
import { sharedArray } from '../../shared-array';
import { shuffledIndices } from '../../shuffle';

const RANKS = 4096;

/** A seeded random order of the items on show, cut off after `most`. */
export function shuffledItems(count: number, shown: Uint8Array | undefined, most = Infinity): Uint32Array {
  if (!shown) return shuffledIndices(count, seededRandom(1), most);
  const rows = rowsOf(shown);
  return pick(Uint32Array, rows, shuffledItems(rows.length, undefined, most));
}

/** The nodes on show by falling size, then by falling degree. Ties fall at random, so that no region is favoured. */
export function nodesByImportance(sizes: Float32Array, degrees: Uint32Array, shown?: Uint8Array): Uint32Array {
  const largest = sizes.reduce((most, size) => Math.max(most, size), Number.MIN_VALUE);
  const degreeRanks = degrees.map((degree) => (RANKS - 1) * (degree / (degree + 256)));
  const sizeRanks = degrees.map((_, node) => (RANKS - 1) * (sizes[node] / largest));
  return byFallingRank(byFallingRank(shuffledItems(sizes.length, shown), degreeRanks), sizeRanks);
}

/** A stable counting sort. The ranks are coarse, so that one pass does. */
function byFallingRank(nodes: Uint32Array, ranks: Uint32Array): Uint32Array {
  const starts = new Uint32Array(RANKS + 1);
  for (let at = 0; at < nodes.length; at++) starts[RANKS - ranks[nodes[at]]]++;
  for (let rank = 1; rank <= RANKS; rank++) starts[rank] += starts[rank - 1];
  const sorted = sharedArray(Uint32Array, nodes.length);
  for (let at = 0; at < nodes.length; at++) sorted[starts[RANKS - 1 - ranks[nodes[at]]]++] = nodes[at];
  return sorted;
}
