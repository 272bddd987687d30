import { decodeText } from '../../core/graph/utf8';
import * as Byte from '../../core/graph/characters';
import { Scanner, UNFINISHED } from '../scanning/scanner';

const { BLANK, SLASH, LESS, GREATER, MINUS } = Byte;

/** Graphviz would split `v1.2` or `2nd` in two, with a warning. Nobody means that. */
const WORD = Byte.byteClass(/[\w.\x80-\xff]/);
const MARK = Byte.byteClass(/[{}[\];,:=+]/);
const SIGN = Byte.byteClass(/[-+]/);
const NUMERAL = Byte.byteClass(/[\d.]/);
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;
const BEFORE_EXPONENT = /^-?[\d.]+e$/i;

/** `kind` is the keyword in lower case, the mark itself, `name`, `string`, `html`, or `end`. */
export interface Token {
  kind: string;
  text: string;
}

/** Puts each token into `token`, then resumes the parser, which yields when it wants the next. */
export class DotScanner extends Scanner {
  readonly token: Token = { kind: '', text: '' };

  constructor(private readonly resume: () => void) {
    super();
  }

  protected readToken(start: number): number {
    const byte = this.bytes[start];
    if (BLANK[byte] === 1) return this.pass(BLANK, start);
    if (start + 1 === this.end) return UNFINISHED;
    const next = this.bytes[start + 1];
    if (byte === Byte.HASH || (byte === SLASH && next === SLASH)) return this.after('\n', start);
    if (byte === SLASH && next === Byte.STAR) return this.after('*/', start + 2);
    if (byte === Byte.QUOTE) return this.readString(start);
    if (byte === LESS) return this.readHtml(start);
    if (byte === MINUS && (next === MINUS || next === GREATER))
      return this.emit(next === MINUS ? '--' : '->', start + 2);
    if (MARK[byte] === 1) return this.emit(String.fromCharCode(byte), start + 1);
    if (WORD[byte] === 1 || (byte === MINUS && NUMERAL[next] === 1)) return this.readWord(start);
    return this.fail(`${this.characterAt(start)} is not allowed here. Put the name in double quotes.`);
  }

  protected finish(): void {
    this.emit('end', this.end);
  }

  protected describeUnfinished(): string {
    if (this.bytes[this.at] === SLASH) return 'a comment';
    return this.bytes[this.at] === LESS ? 'an HTML label' : 'a string';
  }

  private emit(kind: string, end: number, text = kind): number {
    this.token.kind = kind;
    this.token.text = text;
    this.resume();
    return end;
  }

  private readWord(start: number): number {
    const { bytes } = this;
    let end = this.pass(WORD, start + 1);
    if (SIGN[bytes[end]] === 1) {
      if (end + 1 === this.end) return UNFINISHED;
      // DOT has no exponents, but programs write them all the same.
      const isExponent = NUMERAL[bytes[end + 1]] === 1 && BEFORE_EXPONENT.test(decodeText(bytes, start, end));
      if (isExponent) end = this.pass(WORD, end + 1);
    }
    if (end === this.end) return UNFINISHED;
    const text = decodeText(bytes, start, end);
    return this.emit(KEYWORD.test(text) ? text.toLowerCase() : 'name', end, text);
  }

  private readString(start: number): number {
    const end = this.afterEscapedString(start);
    if (end === UNFINISHED) return UNFINISHED;
    const written = decodeText(this.bytes, start + 1, end - 1).replaceAll('\r\n', '\n');
    const text = written.replace(/\\./gs, (pair) => (pair === '\\"' ? '"' : pair === '\\\n' ? '' : pair));
    return this.emit('string', end, text);
  }

  private readHtml(start: number): number {
    let depth = 0;
    for (let at = start; at < this.end; at++) {
      if (this.bytes[at] === LESS) depth++;
      if (this.bytes[at] === GREATER && --depth === 0) {
        return this.emit('html', at + 1, decodeText(this.bytes, start + 1, at));
      }
    }
    return UNFINISHED;
  }
}
