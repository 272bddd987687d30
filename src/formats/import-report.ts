const MOST_NOTICES = 50;

/** What a reader repaired, guessed or left out. A sentence said many times is shown once, with a count. */
export class ImportReport {
  private readonly entries = new Map<string, { count: number; line?: number }>();
  private overflowed = false;

  /** `text` is a sentence, such as "An edge with no target was left out." It may be passed on as a callback. */
  readonly notice = (text: string, line?: number): void => {
    const entry = this.entries.get(text);
    if (entry) entry.count++;
    else if (this.entries.size < MOST_NOTICES) this.entries.set(text, { count: 1, line });
    else this.overflowed = true;
  };

  get notices(): string[] {
    const notices = [...this.entries].map(([text, { count, line }]) => {
      if (count === 1) return line === undefined ? text : `${text} (Line ${line}.)`;
      return `${text} (${count.toLocaleString('en')} times${line === undefined ? '' : `, first at line ${line}`}.)`;
    });
    return this.overflowed ? [...notices, 'There were more notices than are shown here.'] : notices;
  }
}
