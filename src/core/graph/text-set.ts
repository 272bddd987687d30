import { GrowingArray } from './growing-array';
import { checkLimit, LIMITS } from './limits';
import type { TextList } from './text-list';
import { decodeText } from './utf8';

/** Random, so that no file can be made whose texts all collide. No result depends on it. */
const HASH_SEED = (Math.random() * 2 ** 32) | 0;

export function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = HASH_SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return hash ^ (hash >>> 13);
}

/** Numbers distinct texts in the order that they come. A `Map` needs a string for each, and ends at 2²⁴ entries. */
export class TextSet {
  count = 0;
  private readonly bytes = new GrowingArray(Uint8Array);
  private readonly offsets = new GrowingArray(Uint32Array);
  /** Open addressing over pairs: a hash, then its text's index plus one. */
  private slots = new Int32Array(32);
  private hashed = 0;

  constructor() {
    this.offsets.set(0, 0);
  }

  /** The index of a text, which is added if it is new. */
  add(bytes: Uint8Array, start: number, end: number, hash = hashOf(bytes, start, end)): number {
    const slot = this.slotOf(hash, bytes, start, end);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;
    const index = this.append(bytes, start, end);
    this.slots[slot] = hash;
    this.slots[slot + 1] = index + 1;
    if (++this.hashed * 3 > this.slots.length) this.rehash();
    return index;
  }

  /** The index of a text, or -1. */
  find(bytes: Uint8Array, start: number, end: number): number {
    return this.slots[this.slotOf(hashOf(bytes, start, end), bytes, start, end) + 1] - 1;
  }

  /** Adds a text that the caller knows to be new, and will look up by its own means. */
  append(bytes: Uint8Array, start: number, end: number): number {
    let to = this.bytes.length;
    if (end - start > LIMITS.tokenBytes) checkLimit('tokenBytes', end - start);
    if (to + end - start > this.bytes.values.length) {
      checkLimit('textBytes', to + end - start);
      this.bytes.makeRoom(to + end - start);
    }
    const kept = this.bytes.values;
    for (let at = start; at < end; at++) kept[to++] = bytes[at];
    this.bytes.length = to;
    this.offsets.set(this.count + 1, to);
    return this.count++;
  }

  /**
   * Draws into the cache what adding texts with these hashes will read. The loads of one loop wait for memory together,
   * where those of one look-up wait in turn. The result only keeps them from being optimised away.
   */
  prefetch(hashes: Int32Array, count: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    const offsets = this.offsets.values;
    const bytes = this.bytes.values;
    let sum = 0;
    for (let at = 0; at < count; at++) sum |= slots[(hashes[at] & mask) + 1];
    for (let at = 0; at < count; at++) sum |= offsets[slots[(hashes[at] & mask) + 1]];
    for (let at = 0; at < count; at++) sum |= bytes[Math.max(0, offsets[slots[(hashes[at] & mask) + 1]] - 1)];
    return sum;
  }

  textAt(index: number): string {
    return decodeText(this.bytes.values, this.offsets.values[index], this.offsets.values[index + 1]);
  }

  finish(): TextList {
    return { bytes: this.bytes.finish(), offsets: this.offsets.finish() };
  }

  private slotOf(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const entry = slots[slot + 1];
      if (entry === 0 || (slots[slot] === hash && this.equals(entry - 1, bytes, start, end))) return slot;
    }
  }

  private equals(index: number, bytes: Uint8Array, start: number, end: number): boolean {
    const kept = this.bytes.values;
    let from = this.offsets.values[index];
    if (this.offsets.values[index + 1] - from !== end - start) return false;
    for (let at = start; at < end; at++) if (kept[from++] !== bytes[at]) return false;
    return true;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = new Int32Array(2 * old.length);
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }
}
