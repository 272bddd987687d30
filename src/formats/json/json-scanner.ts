import { checkLimit } from '../../core/graph/limits';
import { parseDecimalBytes } from '../../core/graph/number-text';
import { decodeText } from '../../core/graph/utf8';
import { quoted } from '../line-error';
import { exactNumber, type Entries, type Structured } from '../records/structured';
import { BLANK, byteClass, QUOTE, SLASH, STAR } from '../../core/graph/characters';
import { Scanner, UNFINISHED } from '../scanning/scanner';
import { WordCache } from '../scanning/word-cache';

const BARE = byteClass(/[\w.+-]/);
const PLAIN_STRING = byteClass(/[^\0\n"\\]/);
/** The last three are not JSON, but Python writes them. */
const WORDS = new Map<string, Structured>(
  Object.entries({ true: true, false: false, null: null, NaN, Infinity, '-Infinity': -Infinity }),
);

/** The keys and indices that lead from the top of the file to a value. */
export type Path = readonly (string | number)[];

export interface JsonHandler {
  /** Whether the list or object that starts here is wanted whole. If not, its members are offered one by one. */
  wantsWhole(path: Path): boolean;
  take(path: Path, value: Structured): void;
}

type Expected = 'a value' | 'a name in double quotes' | 'a colon' | 'a comma';

/** Hand-written, since `JSON.parse` needs the whole file as one string, rounds long ids, and refuses Python's NaN. */
export class JsonScanner extends Scanner {
  private readonly keys = new WordCache();
  private readonly path: (string | number)[] = [];
  /** The innermost lists and objects, which are being built. */
  private readonly building: (Structured[] | Entries)[] = [];
  private builtValues = 0;
  private expected: Expected = 'a value';
  private mayClose = false;

  constructor(private readonly handler: JsonHandler) {
    super();
  }

  protected readToken(start: number): number {
    const byte = this.bytes[start];
    if (BLANK[byte] === 1) return this.pass(BLANK, start);
    if (byte === QUOTE) return this.readString(start);
    if (BARE[byte] === 1) return this.readBare(start);
    if (byte === SLASH) return this.passComment(start);
    const mark = String.fromCharCode(byte);
    if (mark === '{' || mark === '[') this.open(mark);
    else if (mark === ':') this.proceed('a colon', 'a value');
    else if (mark === ',') this.nextMember();
    else if (this.mayClose && mark === (this.inList ? ']' : '}')) this.close();
    else this.unexpected();
    return start + 1;
  }

  protected finish(): void {
    if (this.path.length > 0) this.fail(`the file ends early, inside ${this.inList ? 'a list' : 'an object'}.`);
  }

  protected describeUnfinished(): string {
    return this.bytes[this.at] === SLASH ? 'a comment' : 'a string';
  }

  private get inList(): boolean {
    return typeof this.path[this.path.length - 1] === 'number';
  }

  /** Files that were edited by hand have comments, and commas after the last member. Neither is ambiguous. */
  private passComment(start: number): number {
    if (start + 1 === this.end) return UNFINISHED;
    if (this.bytes[start + 1] === SLASH) return this.after('\n', start);
    return this.bytes[start + 1] === STAR ? this.after('*/', start + 2) : this.unexpected();
  }

  private readString(start: number): number {
    const plainEnd = this.pass(PLAIN_STRING, start + 1);
    const isPlain = this.bytes[plainEnd] === QUOTE;
    const end = isPlain ? plainEnd + 1 : this.afterEscapedString(start);
    if (end === UNFINISHED) return UNFINISHED;
    if (this.expected === 'a name in double quotes') {
      const key = isPlain ? this.keys.get(this.bytes, start + 1, plainEnd) : this.unescape(start, end);
      this.path[this.path.length - 1] = key;
      this.proceed(this.expected, 'a colon');
    } else {
      this.proceed('a value', 'a comma');
      this.put(isPlain ? decodeText(this.bytes, start + 1, plainEnd) : this.unescape(start, end));
    }
    return end;
  }

  private unescape(start: number, end: number): string {
    const written = decodeText(this.bytes, start, end);
    try {
      return JSON.parse(written);
    } catch {
      return this.fail(`the string ${quoted(written.slice(1))} is not closed on its line, or has a stray backslash.`);
    }
  }

  private readBare(start: number): number {
    const end = this.pass(BARE, start);
    if (end === this.end) return UNFINISHED;
    this.proceed('a value', 'a comma');
    const spelling = (): string => decodeText(this.bytes, start, end);
    const number = parseDecimalBytes(this.bytes, start, end);
    const value = Number.isNaN(number) ? WORDS.get(spelling()) : exactNumber(number, spelling);
    if (value === undefined) this.fail(`${quoted(spelling())} is not a JSON value. Text needs double quotes.`);
    this.put(value);
    return end;
  }

  private open(mark: '{' | '['): void {
    this.proceed('a value', mark === '[' ? 'a value' : 'a name in double quotes');
    if (this.building.length > 0 || this.handler.wantsWhole(this.path)) {
      this.building.push(mark === '[' ? [] : new Map());
    }
    checkLimit('nesting', this.path.push(mark === '[' ? 0 : ''));
    this.mayClose = true;
  }

  private nextMember(): void {
    this.proceed('a comma', this.inList ? 'a value' : 'a name in double quotes');
    if (this.inList) (this.path[this.path.length - 1] as number)++;
    this.mayClose = true;
  }

  private close(): void {
    this.path.pop();
    const built = this.building.pop();
    if (built) this.put(built);
    else this.endValue();
  }

  private put(value: Structured): void {
    const parent = this.building.at(-1);
    if (!parent) this.handler.take(this.path, value);
    else if (Array.isArray(parent)) parent.push(value);
    else parent.set(this.path[this.path.length - 1] as string, value);
    // Each value takes a byte and a comma at least.
    this.builtValues = parent ? this.builtValues + 1 : 0;
    checkLimit('tokenBytes', 2 * this.builtValues);
    this.endValue();
  }

  /** At the top, another value may follow, as in JSON Lines. */
  private endValue(): void {
    this.mayClose = this.path.length > 0;
    this.expected = this.mayClose ? 'a comma' : 'a value';
  }

  private proceed(found: Expected, next: Expected): void {
    if (this.expected !== found) this.unexpected();
    this.expected = next;
    this.mayClose = false;
  }

  private unexpected(): never {
    return this.fail(`expected ${this.expected}, but found ${this.characterAt(this.at)}.`);
  }
}
