import { checkLimit } from '../../core/graph/limits';
import { decodeText, wholeLength } from '../../core/graph/utf8';
import { atLine, LineError, quoted } from '../line-error';
import { BACKSLASH, LINE_FEED, QUOTE } from '../../core/graph/characters';

/** In place of a position: the token goes on past the bytes that have come so far. */
export const UNFINISHED = -1;

const LAST_LINE_END = Uint8Array.of(LINE_FEED);

/**
 * Cuts a stream of chunks into tokens. A token that a chunk leaves unfinished is read again, whole, when more has come,
 * so no syntax has to remember where in a token it stopped.
 */
export abstract class Scanner {
  /** A zero follows the data, so a loop over a class of bytes needs no other bound. */
  protected bytes = new Uint8Array(1);
  protected end = 0;
  /** Where the current token starts. */
  protected at = 0;
  private countedTo = 0;
  private countedLine = 1;

  /** Reads the token at `start` and returns its end, or returns `UNFINISHED` having changed nothing. */
  protected abstract readToken(start: number): number;

  /** Checks that nothing is left open at the end of the file. */
  protected abstract finish(): void;

  /** What the token at `at` is, for the message that the file ends inside it. */
  protected abstract describeUnfinished(): string;

  /** The line of the current token. */
  get line(): number {
    return this.lineAt(this.at);
  }

  async run(chunks: AsyncIterable<Uint8Array>): Promise<void> {
    let unfinished = 0;
    for await (const chunk of chunks) {
      this.append(chunk);
      // Waiting until a long token has doubled keeps the cost of reading it again linear.
      if (this.end - this.at < 2 * unfinished) continue;
      // A message may quote the last character, so it has to be whole.
      if (wholeLength(this.bytes.subarray(0, this.end)) < this.end) continue;
      this.placingFaults(() => this.scan());
      unfinished = this.end - this.at;
    }
    this.append(LAST_LINE_END);
    this.placingFaults(() => {
      this.scan();
      if (this.at < this.end) this.fail(`the file ends early, inside ${this.describeUnfinished()}.`);
      this.at = this.end - 1;
      this.finish();
    });
  }

  fail(reason: string, position = this.at): never {
    throw new LineError(this.lineAt(position), reason);
  }

  protected characterAt(position: number): string {
    const [character] = decodeText(this.bytes, position, Math.min(this.end, position + 4));
    return quoted(character);
  }

  /** The first position from `start` on whose byte is not in a class. */
  protected pass(members: Uint8Array, start: number): number {
    const { bytes } = this;
    let at = start;
    while (members[bytes[at]] === 1) at++;
    return at;
  }

  /** The position just after the next occurrence of an ASCII text. */
  protected after(text: string, start: number): number {
    const found = Buffer.from(this.bytes.buffer, 0, this.end).indexOf(text, start, 'latin1');
    return found < 0 ? UNFINISHED : found + text.length;
  }

  /** The position just after the quote that closes the one at `start`, where a backslash escapes the next byte. */
  protected afterEscapedString(start: number): number {
    const { bytes, end } = this;
    for (let at = start + 1; at < end; at++) {
      if (bytes[at] === QUOTE) return at + 1;
      if (bytes[at] === BACKSLASH) at++;
    }
    return UNFINISHED;
  }

  private scan(): void {
    while (this.at < this.end) {
      const next = this.readToken(this.at);
      if (next === UNFINISHED) break;
      this.at = next;
    }
    checkLimit('tokenBytes', this.end - this.at);
  }

  private placingFaults(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw atLine(error, this.line);
    }
  }

  private lineAt(position: number): number {
    const { bytes } = this;
    let line = this.countedLine;
    for (let at = this.countedTo; at < position; at++) if (bytes[at] === LINE_FEED) line++;
    this.countedTo = Math.max(this.countedTo, position);
    return (this.countedLine = line);
  }

  private append(chunk: Uint8Array): void {
    this.lineAt(this.at);
    const kept = this.bytes.subarray(this.at, this.end);
    this.end = kept.length + chunk.length;
    if (this.end >= this.bytes.length) this.bytes = new Uint8Array(2 * this.end + 1);
    if (this.at > 0 || kept.buffer !== this.bytes.buffer) this.bytes.set(kept);
    this.bytes.set(chunk, kept.length);
    this.bytes[this.end] = 0;
    this.at = this.countedTo = 0;
  }
}
