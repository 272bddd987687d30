import type { Graph } from './graph';
import { idAt, type IdTable } from './ids';
import { checkLimit } from './limits';
import { hashOf, TextSet } from './text-set';
import { Utf8Scratch } from './utf8';

/** Whole numbers below this are found in an array, with no hashing. */
const DIRECT_IDS = 2 ** 24;
const DIRECT_DIGITS = 8;
const INT32_DIGITS = 10;
const ZERO = 0x30;

/** The value of an id that is a small whole number with no leading zero, else -1. */
function directValue(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || length > DIRECT_DIGITS || (length > 1 && bytes[start] === ZERO)) return -1;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value < DIRECT_IDS ? value : -1;
}

/** Gives each new id the next node. */
export class IdBuilder {
  private readonly texts = new TextSet();
  private readonly scratch = new Utf8Scratch();
  /** The node plus one, by the value of its id. */
  private direct = new Int32Array(1024);

  get count(): number {
    return this.texts.count;
  }

  add(id: string): number {
    const end = this.scratch.write(id);
    return this.addBytes(this.scratch.bytes, 0, end);
  }

  addBytes(bytes: Uint8Array, start: number, end: number): number {
    const value = directValue(bytes, start, end);
    const node = value < 0 ? this.texts.add(bytes, start, end) : this.addDirect(value, bytes, start, end);
    checkLimit('nodes', this.count);
    return node;
  }

  /** The same as `addBytes` for each id that lies between two of `bounds`, but with far less waiting for memory. */
  addMany(bytes: Uint8Array, bounds: Int32Array): Int32Array {
    const count = bounds.length - 1;
    const nodes = new Int32Array(2 * count + 1);
    const hashes = nodes.subarray(count);
    let hashed = 0;
    for (let id = 0; id < count; id++) {
      nodes[id] = directValue(bytes, bounds[id], bounds[id + 1]);
      if (nodes[id] < 0) hashes[hashed++] = hashOf(bytes, bounds[id], bounds[id + 1]);
    }
    const { direct } = this;
    let fetched = this.texts.prefetch(hashes, hashed);
    for (let id = 0; id < count; id++) if (nodes[id] >= 0 && nodes[id] < direct.length) fetched |= direct[nodes[id]];
    hashes[count] = fetched;
    for (let id = 0, next = 0; id < count; id++) {
      nodes[id] =
        nodes[id] < 0
          ? this.texts.add(bytes, bounds[id], bounds[id + 1], hashes[next++])
          : this.addDirect(nodes[id], bytes, bounds[id], bounds[id + 1]);
    }
    checkLimit('nodes', this.count);
    return nodes.subarray(0, count);
  }

  /** Replaces each id, a whole number from 0 up, with its node. */
  addNumbers(ids: Int32Array): void {
    const { direct } = this;
    // The known ones go first, in a loop whose loads can all wait for memory together.
    const known = new Int32Array(ids.length);
    for (let at = 0; at < ids.length; at++) if (ids[at] < direct.length) known[at] = direct[ids[at]];
    for (let at = 0; at < ids.length; at++) ids[at] = known[at] > 0 ? known[at] - 1 : this.addNumber(ids[at]);
    checkLimit('nodes', this.count);
  }

  /** The node with this id, or -1. */
  find(id: string): number {
    const end = this.scratch.write(id);
    const value = directValue(this.scratch.bytes, 0, end);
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
    return id < DIRECT_IDS ? this.addDirect(id, bytes, start, INT32_DIGITS) : this.texts.add(bytes, start, INT32_DIGITS);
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
