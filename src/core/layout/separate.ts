import type { Positions } from '../graph/graph';
import type { Random } from '../random';

/** Shakes every free node by up to `amount` along each axis, which breaks ties that no force would. */
export function jitter(positions: Positions, amount: number, random: Random, pinned?: Uint8Array): void {
  for (let at = 0; at < positions.length; at++) if (!pinned?.[at >> 1]) positions[at] += amount * (2 * random() - 1);
}

/** Nudges free nodes until no two nodes have the very same position. */
export function separate(positions: Positions, nudge: number, random: Random, pinned?: Uint8Array): void {
  const count = positions.length / 2;
  const words = new Int32Array(positions.buffer, positions.byteOffset, positions.length);
  const bits = Math.ceil(Math.log2(2 * count + 1));
  const table = new Int32Array(2 ** bits).fill(-1);

  function claim(node: number): boolean {
    // Adding 0 turns −0 into 0, which has other bits.
    const x = (positions[2 * node] += 0);
    const y = (positions[2 * node + 1] += 0);
    let slot = Math.imul(Math.imul(words[2 * node], 0x85ebca6b) + words[2 * node + 1], 0x9e3779b1) >>> (32 - bits);
    for (; table[slot] >= 0; slot = (slot + 1) & (table.length - 1)) {
      if (positions[2 * table[slot]] === x && positions[2 * table[slot] + 1] === y) return false;
    }
    table[slot] = node;
    return true;
  }

  for (let node = 0; pinned && node < count; node++) if (pinned[node]) claim(node);
  for (let node = 0; node < count; node++) {
    for (let reach = nudge; !pinned?.[node] && !claim(node); reach *= 2) {
      positions[2 * node] += reach * (random() - 0.5);
      positions[2 * node + 1] += reach * (random() - 0.5);
    }
  }
}
