import { checkLimit } from '../../core/graph/limits';
import { Span } from '../scanning/span';
import { WordCache } from '../scanning/word-cache';

/** The attributes of the start tag that was read last. Names are in lower case. */
export class Tag {
  count = 0;
  readonly names: string[] = [];
  readonly values: Span[] = [];
  private readonly keywords = new WordCache((word) => word.trim().toLowerCase());

  /** Returns the span in which to put the value. */
  add(name: string): Span {
    if (this.count === this.values.length) {
      checkLimit('attributes', this.count + 1);
      this.values.push(new Span());
    }
    this.names[this.count] = name;
    return this.values[this.count++];
  }

  get(name: string): Span | undefined {
    for (let i = 0; i < this.count; i++) if (this.names[i] === name) return this.values[i];
    return undefined;
  }

  text(name: string): string | undefined {
    return this.get(name)?.text();
  }

  /** A value from a fixed set, such as a type: trimmed, in lower case, and empty if absent. */
  keyword(name: string): string {
    const value = this.get(name);
    return value ? this.keywords.get(value.bytes, value.start, value.end) : '';
  }

  /** NaN if absent. Blanks are allowed, and so is the decimal comma that some locales put even into XML. */
  number(name: string): number {
    const value = this.get(name);
    if (!value) return NaN;
    const number = value.number();
    return Number.isNaN(number) ? Span.of(value.text().trim().replace(',', '.')).number() : number;
  }
}
