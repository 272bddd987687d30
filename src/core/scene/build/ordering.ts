import { pick, rowsOf } from '../../analysis/pick';
import { seededRandom } from '../../random';
import { sharedArray } from '../../shared-array';
import { shuffledIndices } from '../../shuffle';

const RANK_BITS = 12;
const RANKS = 2 ** RANK_BITS;

/** A seeded random order of the items on show, cut off after `most`. */
export function shuffledItems(count: number, shown: Uint8Array | undefined, most = Infinity): Uint32Array {
  if (!shown) return shuffledIndices(count, seededRandom(1), most);
  const rows = rowsOf(shown);
  return pick(Uint32Array, rows, shuffledItems(rows.length, undefined, most));
}

/** The nodes on show by falling size, then by falling degree. Ties fall at random, so that no region is favoured. */
export function nodesByImportance(sizes: Float32Array, degrees: Uint32Array, shown?: Uint8Array): Uint32Array {
  let largest = Number.MIN_VALUE;
  for (let node = 0; node < sizes.length; node++) largest = Math.max(largest, sizes[node]);
  const keys = new Uint32Array(sizes.length);
  for (let node = 0; node < sizes.length; node++) {
    const degreeRank = (RANKS - 1) * (degrees[node] / (degrees[node] + 256));
    keys[node] = (((RANKS - 1) * (sizes[node] / largest)) << RANK_BITS) | degreeRank;
  }
  const nodes = shuffledItems(sizes.length, shown);
  return byFallingRank(byFallingRank({ nodes, keys: pick(Uint32Array, keys, nodes) }, 0), RANK_BITS).nodes;
}

/** The keys travel with their nodes, since looking each up would miss the cache. */
interface KeyedNodes {
  nodes: Uint32Array;
  keys: Uint32Array;
}

/** A stable counting sort by the rank that the keys hold from bit `shift` on. */
function byFallingRank({ nodes, keys }: KeyedNodes, shift: number): KeyedNodes {
  const starts = new Uint32Array(RANKS + 1);
  for (let at = 0; at < nodes.length; at++) starts[RANKS - ((keys[at] >>> shift) & (RANKS - 1))]++;
  for (let rank = 1; rank <= RANKS; rank++) starts[rank] += starts[rank - 1];
  const sorted = { nodes: sharedArray(Uint32Array, nodes.length), keys: new Uint32Array(nodes.length) };
  for (let at = 0; at < nodes.length; at++) {
    const to = starts[RANKS - 1 - ((keys[at] >>> shift) & (RANKS - 1))]++;
    sorted.nodes[to] = nodes[at];
    sorted.keys[to] = keys[at];
  }
  return sorted;
}
