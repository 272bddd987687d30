import { InputError } from '../../core/errors';
import { checkLimit } from '../../core/graph/limits';
import { quoted } from '../line-error';

/** What stands before `DATA:`. */
export interface DlHeader {
  rows: number;
  columns: number;
  matrices: number;
  isTwoMode: boolean;
  format: 'fullmatrix' | 'upperhalf' | 'lowerhalf' | 'edgelist' | 'nodelist' | 'nodelist1b';
  hasDiagonal: boolean;
  labels: Record<'row' | 'column' | 'matrix', string[]>;
  embedded: Record<'row' | 'column', boolean>;
}

const FORMATS: [RegExp, DlHeader['format']][] = [
  [/^(fm|full)/, 'fullmatrix'],
  [/^(uh|upper)/, 'upperhalf'],
  [/^(lh|lower)/, 'lowerhalf'],
  [/^(el|edgelist)[12]?$/, 'edgelist'],
  [/^(nl|nodelist)1b$/, 'nodelist1b'],
  [/^(nl|nodelist)[12]?$/, 'nodelist'],
];
/** Any word may be a label, so a list of them ends only at a line that starts as a command does. */
const COMMAND =
  /^\s*(data\s*(:|$)|((row|col\w*|matrix|level)\s+)?labels?\s*(:|embed)|(format|diagonal|n[rcm]?)\s*=|diagonal\s+(ab|pre)|title\s*:)/i;

/** Words are parted by blanks, commas and equals signs, unless they are in quotes. */
export function wordsOf(line: string): string[] {
  return Array.from(
    line.matchAll(/"([^"]*)"|(?<![^\s,=])'([^']{0,200})'(?![^\s,])|[^\s,=]+/g),
    (found) => found[1] ?? found[2] ?? found[0],
  );
}

export class DlHeaderReader {
  private readonly header: DlHeader = {
    rows: 0,
    columns: 0,
    matrices: 1,
    isTwoMode: false,
    format: 'fullmatrix',
    hasDiagonal: true,
    labels: { row: [], column: [], matrix: [] },
    embedded: { row: false, column: false },
  };
  /** The list that words are being added to. */
  private list?: string[];
  private isTitleNext = false;

  /** Takes a line. At `DATA:` it returns the header, and what is left of the line. */
  read(line: string): { header: DlHeader; rest: string[] } | undefined {
    if (this.isTitleNext) return void (this.isTitleNext = false);
    if (this.list && !COMMAND.test(line)) return this.addLabels(wordsOf(line));
    this.list = undefined;
    const colon = line.indexOf(':');
    const words = wordsOf((colon < 0 ? line : line.slice(0, colon)).toLowerCase());
    const after = colon < 0 ? '' : line.slice(colon + 1);
    for (let at = 0; at < words.length; at++) {
      if (words[at] === 'data') return { header: this.finish(), rest: wordsOf(after) };
      if (words[at] === 'title') return void (this.isTitleNext = at === words.length - 1 && after.trim() === '');
      at += this.readCommand(words, at);
    }
    if (!this.list) return after.trim() === '' ? undefined : this.read(after.slice(0, 1000));
    return this.addLabels(wordsOf(after));
  }

  private addLabels(words: string[]): undefined {
    for (const word of words) checkLimit('nodes', this.list!.push(word));
  }

  /** Returns the number of further words that the command takes. */
  private readCommand(words: string[], at: number): number {
    const { header } = this;
    const [word, next = ''] = [words[at], words[at + 1]];
    if (/^n[rcm]?$/.test(word)) {
      if (!/^\d+$/.test(next)) throw new InputError(`${word.toUpperCase()} is not followed by a number.`);
      checkLimit('nodes', Number(next));
      if (word === 'nm') header.matrices = Number(next);
      if (word === 'n' || word === 'nr') header.rows = Number(next);
      if (word === 'n' || word === 'nc') header.columns = Number(next);
      header.isTwoMode ||= word === 'nc';
    } else if (word === 'format') {
      const format = FORMATS.find(([name]) => name.test(next))?.[1];
      if (!format)
        throw new InputError(
          `the DL format ${quoted(next)} cannot be read. Export it as a full matrix or an edge list.`,
        );
      header.format = format;
      header.isTwoMode ||= next.endsWith('2');
    } else if (word === 'diagonal') header.hasDiagonal = !next.startsWith('a');
    else if (word === 'datafile') throw new InputError('the data is in another file. Put it below DATA: in this one.');
    else if (/^labels?$/.test(word)) return this.openLabels(words[at - 1] ?? '', next.startsWith('embed'));
    else if (/^(dl|row|col\w*|matrix|level)$/.test(word)) return 0;
    else throw new InputError(`${quoted(word)} is no command of DL.`);
    return 1;
  }

  private openLabels(subject: string, areEmbedded: boolean): number {
    const { labels, embedded } = this.header;
    const side = subject === 'row' ? 'row' : subject.startsWith('col') ? 'column' : undefined;
    if (!areEmbedded) this.list = labels[/^(matrix|level)$/.test(subject) ? 'matrix' : (side ?? 'row')];
    else if (side) embedded[side] = true;
    else embedded.row = embedded.column = true;
    return Number(areEmbedded);
  }

  private finish(): DlHeader {
    const { header } = this;
    const { rows, columns, labels, format } = header;
    if (rows === 0 || columns === 0) throw new InputError('the header does not give N, or NR and NC.');
    if (labels.row.length > rows || labels.column.length > columns)
      throw new InputError('there are more labels than nodes. A label with a space needs quotes.');
    checkLimit('nodes', header.isTwoMode ? rows + columns : rows);
    if (rows === columns && labels.row.length > 0 && labels.column.length > 0) {
      const sorted = (list: string[]): string => [...list].sort().join('\n').toLowerCase();
      header.isTwoMode = sorted(labels.row) !== sorted(labels.column);
    }
    if (header.isTwoMode && format.endsWith('half'))
      throw new InputError('half a matrix needs as many rows as columns.');
    return header;
  }
}
