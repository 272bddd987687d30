import { decodeText } from '../../core/graph/utf8';

const SLOT_BITS = 12;
const SLOTS = 1 << SLOT_BITS;
const LONGEST_WORD = 256;

/** Gives the same string for the same bytes, so that the few names which a file repeats are decoded once. */
export class WordCache {
  private readonly spellings = new Array<Uint8Array>(SLOTS).fill(new Uint8Array(0));
  private readonly words: string[];

  constructor(private readonly normalise = (word: string): string => word) {
    this.words = new Array<string>(SLOTS).fill('');
  }

  get(bytes: Uint8Array, start: number, end: number): string {
    const slot = slotOf(bytes, start, end);
    const spelling = this.spellings[slot];
    if (spelling.length === end - start) {
      let same = 0;
      while (same < spelling.length && spelling[same] === bytes[start + same]) same++;
      if (same === spelling.length) return this.words[slot];
    }
    return this.learn(slot, bytes, start, end);
  }

  private learn(slot: number, bytes: Uint8Array, start: number, end: number): string {
    const word = this.normalise(decodeText(bytes, start, end));
    if (end - start > LONGEST_WORD) return word;
    this.spellings[slot] = bytes.slice(start, end);
    // The name of a property is interned, so comparing it with a literal compares two pointers.
    return (this.words[slot] = Object.keys({ [word]: true })[0]);
  }
}

/** Four bytes tell most names apart, numbered ones too, and a clash costs only time. */
function slotOf(bytes: Uint8Array, start: number, end: number): number {
  if (start === end) return 0;
  const ending = bytes[end - 1] | (bytes[Math.max(start, end - 2)] << 8);
  const sample = ending | (bytes[(start + end - 1) >> 1] << 16) | ((bytes[start] + 32 * (end - start)) << 22);
  return Math.imul(sample, 0x9e3779b1) >>> (32 - SLOT_BITS);
}
