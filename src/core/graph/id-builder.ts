import { NINE, ZERO } from './characters';
import type { Graph } from './graph';
import { BATCH_IDS, IdBatch } from './id-batch';
import { idAt, type IdTable } from './ids';
import { checkLimit, LIMITS } from './limits';
import { TextSet } from './text-set';
import { Utf8Scratch } from './utf8';

/** Numbered ids below this are found in an array, with no hashing. */
const DIRECT_IDS = 2 ** 24;
const DIRECT_DIGITS = 8;

/** The number in an id that is `prefix` and then a small whole number with no leading zero, else -1. */
function directValue(prefix: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  const first = start + prefix.length;
  const digits = end - first;
  if (digits <= 0 || digits > DIRECT_DIGITS || (digits > 1 && bytes[first] === ZERO)) return -1;
  for (let at = start; at < first; at++) if (bytes[at] !== prefix[at - start]) return -1;
  let value = 0;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value < DIRECT_IDS ? value : -1;
}

/** "n" of "n123". */
function prefixOf(bytes: Uint8Array, start: number, end: number): Uint8Array {
  let digits = end;
  while (digits > start && bytes[digits - 1] >= ZERO && bytes[digits - 1] <= NINE) digits--;
  return Uint8Array.from(bytes.subarray(start, digits === end ? start : digits));
}

/** Gives each new id the next node. */
export class IdBuilder {
  private readonly texts = new TextSet();
  private readonly scratch = new Utf8Scratch();
  /** What comes before the number in the first id, and so most likely in all. */
  private prefix: Uint8Array = new Uint8Array(0);
  /** The node plus one, by the number in its id. */
  private direct = new Int32Array(1024);
  private readonly unknownNumbers = new IdBatch();
  private readonly known = new Int32Array(BATCH_IDS);
  private readonly found = new Int32Array(BATCH_IDS);

  get count(): number {
    return this.texts.count;
  }

  add(id: string): number {
    const end = this.scratch.write(id);
    return this.addBytes(this.scratch.bytes, 0, end);
  }

  addBytes(bytes: Uint8Array, start: number, end: number): number {
    if (this.count === 0) this.prefix = prefixOf(bytes, start, end);
    const value = directValue(this.prefix, bytes, start, end);
    const node = value < 0 ? this.texts.add(bytes, start, end) : this.addDirect(value, bytes, start, end);
    if (node >= LIMITS.nodes) checkLimit('nodes', node + 1);
    return node;
  }

  /** The nodes of a batch's ids, in an array that the next call writes over. */
  addBatch(batch: IdBatch): Int32Array {
    const { bytes, offsets, count } = batch;
    const { found, direct, prefix } = this;
    // The known ones go first, in loops whose loads can all wait for memory together.
    for (let at = 0; at < count; at++) found[at] = directValue(prefix, bytes, offsets[at], offsets[at + 1]);
    for (let at = 0; at < count; at++)
      found[at] = found[at] >= 0 && found[at] < direct.length ? direct[found[at]] - 1 : -1;
    this.texts.findKnown(batch, found);
    for (let at = 0; at < count; at++)
      if (found[at] < 0) found[at] = this.addBytes(bytes, offsets[at], offsets[at + 1]);
    return found;
  }

  /** Replaces each id, a whole number from 0 up, with its node. There may be as many as a batch holds. */
  addNumbers(ids: Int32Array): void {
    const { direct, known, unknownNumbers } = this;
    const directIds = this.prefix.length === 0 ? direct.length : 0;
    for (let at = 0; at < ids.length; at++) known[at] = ids[at] < directIds ? direct[ids[at]] : 0;
    unknownNumbers.count = 0;
    for (let at = 0; at < ids.length; at++) if (known[at] === 0) unknownNumbers.pushNumber(ids[at]);
    const others = this.addBatch(unknownNumbers);
    for (let at = 0, next = 0; at < ids.length; at++) ids[at] = known[at] > 0 ? known[at] - 1 : others[next++];
  }

  /** The node with this id, or -1. */
  find(id: string): number {
    const end = this.scratch.write(id);
    const value = directValue(this.prefix, this.scratch.bytes, 0, end);
    if (value < 0) return this.texts.find(this.scratch.bytes, 0, end);
    return value < this.direct.length ? this.direct[value] - 1 : -1;
  }

  idAt(node: number): string {
    return this.texts.textAt(node);
  }

  finish(): IdTable {
    return { kind: 'listed', texts: this.texts.finish() };
  }

  private addDirect(value: number, bytes: Uint8Array, start: number, end: number): number {
    if (value >= this.direct.length) this.growDirect(value);
    if (this.direct[value] === 0) this.direct[value] = this.texts.append(bytes, start, end) + 1;
    return this.direct[value] - 1;
  }

  private growDirect(value: number): void {
    const larger = new Int32Array(Math.min(DIRECT_IDS, 2 * value));
    larger.set(this.direct);
    this.direct = larger;
  }
}

/** Indexes a graph's ids once, and returns a function from an id to its node, or to -1. */
export function nodeFinder({ ids, nodeCount }: Pick<Graph, 'ids' | 'nodeCount'>): (id: string) => number {
  if (ids.kind === 'counted') {
    return (id) => {
      const node = Number(id) - ids.first;
      return Number.isInteger(node) && node >= 0 && node < nodeCount && idAt(ids, node) === id ? node : -1;
    };
  }
  const index = new IdBuilder();
  const { bytes, offsets } = ids.texts;
  for (let node = 0; node < nodeCount; node++) index.addBytes(bytes, offsets[node], offsets[node + 1]);
  return (id) => index.find(id);
}
