import { GrowingArray } from './growing-array';
import { checkLimit, LIMITS } from './limits';
import type { TextList } from './text-list';
import { decodeText } from './utf8';

/** Random, so that no file can be made whose texts all collide. No result depends on it. */
const HASH_SEED = (Math.random() * 2 ** 32) | 0;

/** Two numbers to a pair, and a third of the pairs kept free. */
const SLOTS_PER_TEXT = 3;

function hashOf(bytes: Uint8Array, start: number, end: number): number {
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
  /** Open addressing over pairs: a hash, then its text's index plus one. Empty while the texts come in order. */
  private slots = new Int32Array(0);
  private hashed = 0;
  private greatest = -1;

  constructor() {
    this.offsets.set(0, 0);
  }

  /** The index of a text, which is added if it is new. */
  add(bytes: Uint8Array, start: number, end: number): number {
    if (this.slots.length === 0) {
      // Serial numbers such as edge ids each follow the last, so they are new and need no table.
      if (this.follows(this.greatest, bytes, start, end)) return (this.greatest = this.append(bytes, start, end));
      this.hashAll();
    }
    const hash = hashOf(bytes, start, end);
    const slot = this.slotOf(hash, bytes, start, end);
    if (this.slots[slot + 1] !== 0) return this.slots[slot + 1] - 1;
    const index = this.append(bytes, start, end);
    this.slots[slot] = hash;
    this.slots[slot + 1] = index + 1;
    if (++this.hashed * SLOTS_PER_TEXT > this.slots.length) this.rehash();
    return index;
  }

  /** The index of a text, or -1. */
  find(bytes: Uint8Array, start: number, end: number): number {
    if (this.slots.length === 0) this.hashAll();
    return this.slots[this.slotOf(hashOf(bytes, start, end), bytes, start, end) + 1] - 1;
  }

  /** Adds a text that the caller knows to be new, and will look up by its own means. */
  append(bytes: Uint8Array, start: number, end: number): number {
    let to = this.bytes.length;
    if (end - start > LIMITS.tokenBytes) checkLimit('tokenBytes', end - start);
    if (to + end - start > this.bytes.capacity) {
      checkLimit('textBytes', to + end - start);
      this.bytes.makeRoom(to + end - start);
    }
    const kept = this.bytes.values;
    for (let at = start; at < end; at++) kept[to++] = bytes[at];
    this.bytes.length = to;
    this.offsets.open(++this.count);
    this.offsets.values[this.count] = to;
    return this.count - 1;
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

  /** Whether a text comes after the one at `index`, by length and then by bytes. */
  private follows(index: number, bytes: Uint8Array, start: number, end: number): boolean {
    if (index < 0) return true;
    const kept = this.bytes.values;
    let from = this.offsets.values[index];
    const length = this.offsets.values[index + 1] - from;
    if (length !== end - start) return length < end - start;
    for (let at = start; at < end; at++, from++) if (kept[from] !== bytes[at]) return kept[from] < bytes[at];
    return false;
  }

  private hashAll(): void {
    const bytes = this.bytes.values;
    const offsets = this.offsets.values;
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(SLOTS_PER_TEXT * (this.count + 8))));
    for (; this.hashed < this.count; this.hashed++) {
      const hash = hashOf(bytes, offsets[this.hashed], offsets[this.hashed + 1]);
      const slot = this.slotOf(hash, bytes, offsets[this.hashed], offsets[this.hashed + 1]);
      this.slots[slot] = hash;
      this.slots[slot + 1] = this.hashed + 1;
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
