import { GrowingArray } from '../../core/graph/growing-array';
import { checkLimit, LIMITS } from '../../core/graph/limits';
import { decodeText } from '../../core/graph/utf8';
import { quoted } from '../line-error';
import * as Byte from '../../core/graph/characters';
import { Scanner, UNFINISHED } from '../scanning/scanner';
import { Span } from '../scanning/span';
import { WordCache } from '../scanning/word-cache';
import { decodeReferences } from './references';
import { Tag } from './tag';

const { BLANK, LESS, GREATER, SLASH, QUOTE, APOSTROPHE, EQUALS } = Byte;

const NAME = Byte.byteClass(/[\w.:\x80-\xff-]/);
const PLAIN_VALUE = Byte.byteClass(/[^\0\t\n\r"'&<]/);
const PLAIN_TEXT = Byte.byteClass(/[^\0\r&<]/);
/** No name that matters is longer, and names appear in messages. */
const LONGEST_NAME = 100;
const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';

/** Names of elements come in lower case and without their prefix, since real files get their namespaces wrong. */
export interface XmlHandler {
  open(name: string, tag: Tag): void;
  close(name: string): void;
}

/**
 * Hand-written, since saxes makes a string for each value, and that alone takes longer than a file of a million
 * nodes may. A document type is passed over, so no entity is ever declared and nothing is ever fetched.
 */
export class XmlScanner extends Scanner {
  private readonly elementNames = new WordCache(plainName);
  private readonly attributeNames = new WordCache((name) => name.toLowerCase());
  private readonly tag = new Tag();
  private readonly openElements: string[] = [];
  private readonly collected = new GrowingArray(Uint8Array);
  private readonly span = new Span();
  private collecting = false;
  private hasRoot = false;
  /** The depth of the element that is being skipped, or 0. */
  private skipped = 0;

  constructor(
    private readonly root: string,
    private readonly handler: XmlHandler,
  ) {
    super();
  }

  /** The elements that are open, counting the one that the handler is told of. */
  get depth(): number {
    return this.openElements.length;
  }

  /** The element around the one that the handler is told of. */
  get parent(): string | undefined {
    return this.openElements[this.depth - 2];
  }

  /** What `collectText` last collected. */
  get text(): Span {
    return this.span.set(this.collected.values, 0, this.collected.length);
  }

  /** Collects the text of the element just opened, up to its first child. */
  collectText(): void {
    this.collecting = true;
    this.collected.length = 0;
  }

  /** The handler hears no more of the element just opened, not even its end. */
  skipElement(): void {
    this.skipped = this.depth;
  }

  protected readToken(start: number): number {
    if (this.bytes[start] !== LESS) return this.collecting ? this.readText(start) : this.nextTag(start);
    const kind = this.bytes[start + 1];
    if (kind === SLASH) return this.readEndTag(start);
    if (kind === Byte.QUESTION) return this.after('?>', start + 2);
    return kind === Byte.EXCLAMATION ? this.readDeclaration(start) : this.readStartTag(start);
  }

  protected finish(): void {
    if (this.depth > 0) this.fail(`the file ends early: <${this.openElements.at(-1)}> is not closed.`);
    if (!this.hasRoot) this.fail(`the file ends before any <${this.root}> element.`);
  }

  protected describeUnfinished(): string {
    return quoted(decodeText(this.bytes, this.at, this.end).trim());
  }

  private nextTag(start: number): number {
    const { bytes, end } = this;
    let at = start;
    while (at < end && bytes[at] !== LESS) at++;
    return at;
  }

  private readText(start: number): number {
    const plainEnd = this.pass(PLAIN_TEXT, start);
    const end = this.nextTag(plainEnd);
    if (end === this.end) return UNFINISHED;
    this.span.set(this.bytes, start, end);
    if (end > plainEnd) this.span.setText(decodeReferences(this.span.text().replace(/\r\n?/g, '\n')));
    this.collect(this.span);
    return end;
  }

  private collect({ bytes, start, end }: Span): void {
    const { collected } = this;
    const length = collected.length + end - start;
    if (length > collected.values.length) {
      checkLimit('tokenBytes', length);
      collected.makeRoom(length);
    }
    const { values } = collected;
    for (let from = start, to = collected.length; from < end; from++) values[to++] = bytes[from];
    collected.length = length;
  }

  private readDeclaration(start: number): number {
    if (start + CDATA_START.length > this.end) return UNFINISHED;
    const opening = decodeText(this.bytes, start, start + CDATA_START.length).toUpperCase();
    if (opening.startsWith('<!--')) return this.after('-->', start + 4);
    if (opening !== CDATA_START) return this.passDeclaration(start);
    const end = this.after(CDATA_END, start);
    if (end !== UNFINISHED && this.collecting) {
      const text = decodeText(this.bytes, start + CDATA_START.length, end - CDATA_END.length);
      this.collect(this.span.setText(text.replace(/\r\n?/g, '\n')));
    }
    return end;
  }

  /** A document type ends at its bracket: the declarations inside follow as tokens of their own. */
  private passDeclaration(start: number): number {
    let quote = 0;
    for (let at = start; at < this.end; at++) {
      const byte = this.bytes[at];
      if (quote !== 0) quote = byte === quote ? 0 : quote;
      else if (byte === QUOTE || byte === APOSTROPHE) quote = byte;
      else if (byte === GREATER || byte === Byte.OPEN_BRACKET) return at + 1;
    }
    return UNFINISHED;
  }

  private readStartTag(start: number): number {
    const { bytes } = this;
    const nameEnd = this.pass(NAME, start + 1);
    if (nameEnd === start + 1) return this.expected('a name after < (write a < in text as &lt;)', nameEnd);
    this.tag.count = 0;
    let at = this.pass(BLANK, nameEnd);
    while (NAME[bytes[at]] === 1) {
      at = this.readAttribute(at);
      if (at === UNFINISHED) return UNFINISHED;
      at = this.pass(BLANK, at);
    }
    const isEmpty = bytes[at] === SLASH;
    if (isEmpty) at++;
    if (bytes[at] !== GREATER) return this.expected('an attribute or the end of the tag', at);
    this.open(this.elementNames.get(bytes, start + 1, nameEnd));
    if (isEmpty) this.close();
    return at + 1;
  }

  private readAttribute(start: number): number {
    const { bytes } = this;
    const nameEnd = this.pass(NAME, start);
    const equals = this.pass(BLANK, nameEnd);
    if (bytes[equals] !== EQUALS) return this.expected('= after an attribute (write a " in a value as &quot;)', equals);
    const opening = this.pass(BLANK, equals + 1);
    const quote = bytes[opening];
    if (quote !== QUOTE && quote !== APOSTROPHE) return this.expected('a value in quotes', opening);
    const plainEnd = this.pass(PLAIN_VALUE, opening + 1);
    let end = plainEnd;
    for (; bytes[end] !== quote; end++) {
      if (end === this.end || bytes[end] === LESS) return this.expected('a closing quote (write a < as &lt;)', end);
    }
    const value = this.tag.add(this.attributeNames.get(bytes, start, nameEnd)).set(bytes, opening + 1, end);
    if (end > plainEnd) value.setText(decodeReferences(value.text().replace(/\r\n|[\t\n\r]/g, ' ')));
    return end + 1;
  }

  private readEndTag(start: number): number {
    const nameEnd = this.pass(NAME, start + 2);
    const end = this.pass(BLANK, nameEnd);
    if (this.bytes[end] !== GREATER) return this.expected('the end of the tag', end);
    const name = this.elementNames.get(this.bytes, start + 2, nameEnd);
    if (this.depth === 0) this.fail(`</${name}> closes nothing.`);
    const open = this.openElements[this.depth - 1];
    if (name !== open) this.fail(`found </${name}>, but <${open}> is not closed.`);
    this.close();
    return end + 1;
  }

  private open(name: string): void {
    if (this.depth === 0) this.checkRoot(name);
    if (this.openElements.push(name) > LIMITS.nesting) checkLimit('nesting', this.depth);
    this.collecting = false;
    if (this.skipped === 0) this.handler.open(name, this.tag);
  }

  private checkRoot(name: string): void {
    if (this.hasRoot) this.fail(`<${name}> comes after the end of the document.`);
    if (name !== this.root) this.fail(`expected <${this.root}>, but found <${name}>.`);
    this.hasRoot = true;
  }

  private close(): void {
    this.collecting = false;
    if (this.skipped === 0) this.handler.close(this.openElements[this.depth - 1]);
    else if (this.skipped === this.depth) this.skipped = 0;
    this.openElements.pop();
  }

  private expected(what: string, position: number): number {
    // The last byte may be the line end that closes every file.
    if (position >= this.end - 1) return UNFINISHED;
    return this.fail(`expected ${what}, but found ${this.characterAt(position)}.`, position);
  }
}

function plainName(name: string): string {
  const start = name.indexOf(':') + 1;
  return name.slice(start, start + LONGEST_NAME).toLowerCase();
}
