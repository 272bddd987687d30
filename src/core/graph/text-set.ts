import { GrowingArray } from './growing-array';
import { BATCH_IDS, type IdBatch } from './id-batch';
import { checkLimit, LIMITS } from './limits';
import { hashOfKey, isWhole, KEY_WORDS, writeKey } from './text-key';
import type { TextList } from './text-list';
import { decodeText } from './utf8';

/** A slot is a text's key and then its index plus one, so that finding a short text reads one place in memory. */
const SLOT_WORDS = KEY_WORDS + 1;
/** A third of the slots are kept free. */
const WORDS_PER_TEXT = 1.5 * SLOT_WORDS;

/** Scratch: the key of one text, and what `findKnown` needs for each text of a batch. */
const oneKey = new Int32Array(KEY_WORDS);
const batchKeys = new Int32Array(KEY_WORDS * BATCH_IDS);
const homes = new Int32Array(BATCH_IDS);
const fetched = new Int32Array(BATCH_IDS);

function homeOf(slots: Int32Array, keys: Int32Array, key: number): number {
  return hashOfKey(keys, key) & (slots.length - SLOT_WORDS);
}

/** The first slot from `slot` on that is empty or has the key. */
function probe(slots: Int32Array, slot: number, keys: Int32Array, key: number): number {
  for (; ; slot += SLOT_WORDS) {
    slot &= slots.length - 1;
    if (slots[slot + KEY_WORDS] === 0) return slot;
    if (slots[slot] === keys[key] && slots[slot + 1] === keys[key + 1] && slots[slot + 2] === keys[key + 2])
      return slot;
  }
}

function fill(slots: Int32Array, slot: number, keys: Int32Array, key: number, entry: number): void {
  for (let word = 0; word < KEY_WORDS; word++) slots[slot + word] = keys[key + word];
  slots[slot + KEY_WORDS] = entry;
}

/** Numbers distinct texts in the order that they come. A `Map` needs a string for each, and ends at 2²⁴ entries. */
export class TextSet {
  count = 0;
  private readonly bytes = new GrowingArray(Uint8Array);
  private readonly offsets = new GrowingArray(Uint32Array);
  /** Open addressing. Empty while the texts come in order. */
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
    const slot = this.slotOf(bytes, start, end);
    if (this.slots[slot + KEY_WORDS] !== 0) return this.slots[slot + KEY_WORDS] - 1;
    const index = this.append(bytes, start, end);
    fill(this.slots, slot, oneKey, 0, index + 1);
    if (++this.hashed * WORDS_PER_TEXT > this.slots.length) this.rehash();
    return index;
  }

  /** The index of a text, or -1. */
  find(bytes: Uint8Array, start: number, end: number): number {
    if (this.slots.length === 0) this.hashAll();
    return this.slots[this.slotOf(bytes, start, end) + KEY_WORDS] - 1;
  }

  /**
   * Writes over each -1 in `found` the index of that text of the batch, if it is quickly found. Each load that is likely
   * to miss the cache has a short loop of its own, so that the processor waits for many at once.
   */
  findKnown(batch: IdBatch, found: Int32Array): void {
    const { bytes, offsets, count } = batch;
    const { slots } = this;
    if (slots.length === 0) return;
    for (let at = 0; at < count; at++) {
      writeKey(batchKeys, KEY_WORDS * at, bytes, offsets[at], offsets[at + 1]);
      homes[at] = found[at] < 0 ? homeOf(slots, batchKeys, KEY_WORDS * at) : 0;
    }
    for (let at = 0; at < count; at++) fetched[at] = slots[homes[at]];
    let hasLongTexts = false;
    for (let at = 0; at < count; at++) {
      if (found[at] >= 0) continue;
      found[at] = slots[probe(slots, homes[at], batchKeys, KEY_WORDS * at) + KEY_WORDS] - 1;
      hasLongTexts ||= !isWhole(batchKeys, KEY_WORDS * at);
    }
    if (hasLongTexts) this.confirm(batch, found);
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

  /** Takes back the finds whose bytes differ, though their hashes agree. */
  private confirm({ bytes, offsets, count }: IdBatch, found: Int32Array): void {
    const kept = this.bytes.values;
    const starts = this.offsets.values;
    for (let at = 0; at < count; at++) fetched[at] = starts[Math.max(0, found[at])];
    for (let at = 0; at < count; at++) fetched[at] = kept[fetched[at]];
    for (let at = 0; at < count; at++) {
      if (found[at] >= 0 && !this.equals(found[at], bytes, offsets[at], offsets[at + 1])) found[at] = -1;
    }
  }

  /** The slot that has a text, or the empty one where it belongs. Leaves its key in `oneKey`. */
  private slotOf(bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    writeKey(oneKey, 0, bytes, start, end);
    for (let slot = homeOf(slots, oneKey, 0); ; slot += SLOT_WORDS) {
      slot = probe(slots, slot, oneKey, 0);
      const entry = slots[slot + KEY_WORDS];
      if (entry === 0 || isWhole(oneKey, 0) || this.equals(entry - 1, bytes, start, end)) return slot;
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
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(WORDS_PER_TEXT * (this.count + 8))));
    for (; this.hashed < this.count; this.hashed++) {
      fill(this.slots, this.slotOf(bytes, offsets[this.hashed], offsets[this.hashed + 1]), oneKey, 0, this.hashed + 1);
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
    for (let from = 0; from < old.length; from += SLOT_WORDS) {
      if (old[from + KEY_WORDS] === 0) continue;
      let slot = homeOf(slots, old, from);
      while (slots[slot + KEY_WORDS] !== 0) slot = (slot + SLOT_WORDS) & (slots.length - 1);
      fill(slots, slot, old, from, old[from + KEY_WORDS]);
    }
    this.slots = slots;
  }
}
