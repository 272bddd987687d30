import { checkLimit } from '../../core/graph/limits';
import { parseDecimalBytes } from '../../core/graph/number-text';
import { decodeText } from '../../core/graph/utf8';
import { quoted } from '../line-error';
import { exactNumber, type Structured } from '../records/structured';
import { BLANK, byteClass, CLOSE_BRACKET, HASH, OPEN_BRACKET, QUOTE } from '../../core/graph/characters';
import { decodeEntities } from '../scanning/html-text';
import { Scanner, UNFINISHED } from '../scanning/scanner';
import { WordCache } from '../scanning/word-cache';

const BARE = byteClass(/[^\0 \t\r\n\f"[\]]/);
const KEY_START = byteClass(/[A-Za-z_\x80-\xff]/);
const IN_STRING = byteClass(/[^\0"]/);
const ID_KEYS = /^(id|source|target)$/i;

export interface GmlHandler {
  open(key: string): void;
  value(key: string, value: Structured): void;
  close(): void;
}

/** GML is keys with values, where a value is a number, a string, or more keys with values in brackets. */
export class GmlScanner extends Scanner {
  private readonly keys = new WordCache();
  private readonly openKeys: string[] = [];
  private key: string | undefined;

  constructor(private readonly handler: GmlHandler) {
    super();
  }

  protected readToken(start: number): number {
    const byte = this.bytes[start];
    if (BLANK[byte] === 1) return this.pass(BLANK, start);
    if (byte === HASH) return this.after('\n', start);
    if (this.key === undefined) return this.readKey(start);
    const end = this.readValue(this.key, start);
    if (end !== UNFINISHED) this.key = undefined;
    return end;
  }

  protected finish(): void {
    if (this.openKeys.length > 0)
      this.fail(`the file ends early: ${quoted(this.openKeys.at(-1) ?? '')} is not closed.`);
    if (this.key !== undefined) this.fail(`the file ends early: ${quoted(this.key)} has no value.`);
  }

  protected describeUnfinished(): string {
    return 'a string';
  }

  private readKey(start: number): number {
    if (this.bytes[start] === CLOSE_BRACKET) {
      if (this.openKeys.pop() === undefined) this.fail('a ] closes nothing.');
      this.handler.close();
      return start + 1;
    }
    if (KEY_START[this.bytes[start]] === 0) this.fail(`expected a key, but found ${this.characterAt(start)}.`);
    const end = this.pass(BARE, start);
    if (end === this.end) return UNFINISHED;
    this.key = this.keys.get(this.bytes, start, end);
    return end;
  }

  private readValue(key: string, start: number): number {
    if (this.bytes[start] === QUOTE) return this.readString(key, start);
    if (this.bytes[start] === OPEN_BRACKET) {
      checkLimit('nesting', this.openKeys.push(key));
      this.handler.open(key);
      return start + 1;
    }
    const end = this.pass(BARE, start);
    if (end === start) this.fail(`${quoted(key)} has no value.`);
    if (end === this.end) return UNFINISHED;
    this.handler.value(key, ID_KEYS.test(key) ? decodeText(this.bytes, start, end) : this.bareValue(start, end));
    return end;
  }

  private bareValue(start: number, end: number): Structured {
    const spelling = (): string => decodeText(this.bytes, start, end);
    const number = parseDecimalBytes(this.bytes, start, end);
    return Number.isNaN(number) ? wordValue(spelling()) : exactNumber(number, spelling);
  }

  private readString(key: string, start: number): number {
    const plainEnd = this.pass(IN_STRING, start + 1);
    const end = this.bytes[plainEnd] === QUOTE ? plainEnd + 1 : this.after('"', plainEnd);
    if (end === UNFINISHED) return UNFINISHED;
    this.handler.value(key, decodeEntities(decodeText(this.bytes, start + 1, end - 1).replaceAll('\r\n', '\n')));
    return end;
  }
}

function wordValue(word: string): Structured {
  if (/^[-+]?inf(inity)?$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  if (/^(true|false)$/i.test(word)) return word.toLowerCase() === 'true';
  return /^[-+]?nan$/i.test(word) ? null : word;
}
