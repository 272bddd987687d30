import { decodeText } from '../../core/graph/utf8';

const SLOTS = 4096;
const LONGEST_WORD = 256;

/** Gives the same string for the same bytes, so that the few names which a file repeats are decoded once. */
export class WordCache {
  private readonly spellings = new Array<Uint8Array>(SLOTS).fill(new Uint8Array(0));
  private readonly words: string[];

  constructor(private readonly normalise = (word: string): string => word) {
    this.words = new Array<string>(SLOTS).fill('');
  }

  get(bytes: Uint8Array, start: number, end: number): string {
    let hash = 0;
    for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + bytes[at]) | 0;
    const slot = hash & (SLOTS - 1);
    const spelling = this.spellings[slot];
    if (spelling.length === end - start) {
      let same = 0;
      while (same < spelling.length && spelling[same] === bytes[start + same]) same++;
      if (same === spelling.length) return this.words[slot];
    }
    const word = this.normalise(decodeText(bytes, start, end));
    if (end - start > LONGEST_WORD) return word;
    this.spellings[slot] = bytes.slice(start, end);
    // The name of a property is interned, so comparing it with a literal compares two pointers.
    return (this.words[slot] = Object.keys({ [word]: true })[0]);
  }
}
