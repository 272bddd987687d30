import type { Graph } from './graph';
import { idAt, type IdTable } from './ids';
import { checkLimit, LIMITS } from './limits';
import { TextSet } from './text-set';
import { Utf8Scratch } from './utf8';

/** Numbered ids below this are found in an array, with no hashing. */
const DIRECT_IDS = 2 ** 24;
const DIRECT_DIGITS = 8;
const INT32_DIGITS = 10;
const ZERO = 0x30;
const NINE = 0x39;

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

  /** Replaces each id, a whole number from 0 up, with its node. */
  addNumbers(ids: Int32Array): void {
    const { direct } = this;
    const directIds = this.prefix.length === 0 ? direct.length : 0;
    // The known ones go first, in a loop whose loads can all wait for memory together.
    const known = new Int32Array(ids.length);
    for (let at = 0; at < ids.length; at++) if (ids[at] < directIds) known[at] = direct[ids[at]];
    for (let at = 0; at < ids.length; at++) ids[at] = known[at] > 0 ? known[at] - 1 : this.addNumber(ids[at]);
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

  private addNumber(id: number): number {
    const { bytes } = this.scratch;
    let start = INT32_DIGITS;
    for (let rest = id; rest > 0 || start === INT32_DIGITS; rest = (rest / 10) | 0) bytes[--start] = ZERO + (rest % 10);
    return this.addBytes(bytes, start, INT32_DIGITS);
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
