import type { Positions } from '../graph/graph';
import type { Random } from '../random';
import { boxAround, longerSide } from './box';

const LEVELS = 16;

/** Some nodes, each drawn with the same chance: enough of them that near pairs turn up in a sparse layout too. */
export function crowdSample(nodeCount: number, random: Random): Uint32Array {
  const chance = Math.min(1, 12 / Math.sqrt(nodeCount));
  const skip = (): number => (chance === 1 ? 1 : 1 + Math.floor(Math.log(1 - random()) / Math.log(1 - chance)));
  const nodes: number[] = [];
  for (let node = skip() - 1; node < nodeCount; node += skip()) nodes.push(node);
  return Uint32Array.from(nodes);
}

function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}

/** Each point's cell along a Z-shaped curve through 2^levels cells a side. Near cells have near codes. */
export function mortonCodes(points: Positions, levels: number): { codes: Uint32Array; side: number } {
  const box = boxAround(points);
  const side = Math.max(longerSide(box), 1e-6);
  const perUnit = (2 ** levels - 0.01) / side;
  const codes = new Uint32Array(points.length / 2);
  for (let i = 0; i < codes.length; i++) {
    const column = (points[2 * i] - box.left) * perUnit;
    const row = (points[2 * i + 1] - box.bottom) * perUnit;
    codes[i] = spreadBits(column | 0) | (spreadBits(row | 0) << 1);
  }
  return { codes, side };
}

/** For a length: how many other nodes, on average, share a square of that side with a node. */
export type Crowding = (side: number) => number;

/** Estimates the crowding of all `nodeCount` nodes at every scale, from the positions of a `crowdSample`. */
export function crowdingOf(sample: Positions, nodeCount: number): Crowding {
  const { codes, side } = mortonCodes(sample, LEVELS);
  codes.sort();
  const pairs = new Float64Array(LEVELS + 1);
  const run = new Uint32Array(LEVELS + 1);
  for (let i = 1; i < codes.length; i++) {
    const shared = Math.clz32(codes[i] ^ codes[i - 1]) >> 1;
    for (let level = 0; level <= shared; level++) pairs[level] += ++run[level];
    run.fill(0, shared + 1);
  }
  const others = pairs.map((count) => ((nodeCount - 1) * count) / Math.max(1, pairs[0]));
  // Where the sample has too few pairs to count on, the trend of the levels above goes on.
  for (let level = 2; level <= LEVELS; level++) {
    if (pairs[level] < 20)
      others[level] = others[level - 1] * Math.min(0.5, others[level - 1] / others[level - 2] || 0);
  }
  return (length) => {
    const level = Math.max(0, Math.log2(side / length));
    const coarser = Math.min(LEVELS - 1, Math.floor(level));
    return others[coarser] && others[coarser] * (others[coarser + 1] / others[coarser]) ** (level - coarser);
  };
}
