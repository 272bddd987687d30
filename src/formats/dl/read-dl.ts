import { InputError } from '../../core/errors';
import { WEIGHT, type Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { parseDecimal } from '../../core/graph/number-text';
import type { Source } from '../graph-format';
import type { ImportReport } from '../import-report';
import { LineError, quoted } from '../line-error';
import { scanLines } from '../rows/scan-lines';
import { DlHeaderReader, wordsOf, type DlHeader } from './dl-header';
import { addNodes, DlNodes } from './dl-nodes';

/** UCINET writes a missing value as a point, or as 1E38. */
const MISSING_FROM = 1e37;

function valueOf(word: string): number {
  const value = word === '.' || /^n\/?a$/i.test(word) ? MISSING_FROM : parseDecimal(word);
  if (Number.isNaN(value)) throw new InputError(`the value ${quoted(word)} is not a number.`);
  return value >= MISSING_FROM ? 0 : value;
}

/** What follows `DATA:`. A value that is not 0 is an edge. */
class DlData {
  private readonly builder = new GraphBuilder();
  private readonly rows: DlNodes;
  private readonly columns: DlNodes;
  /** Takes the words of matrices one by one, as their lines may break anywhere. */
  private readonly cells?: Generator<void, void, string>;
  private isComplete: boolean;
  private matrix = 0;
  private listRow = 0;

  constructor(
    private readonly header: DlHeader,
    private readonly report: ImportReport,
  ) {
    const { rows, columns, labels, isTwoMode, format } = header;
    this.rows = new DlNodes(0, rows, isTwoMode || labels.row.length > 0 ? labels.row : labels.column);
    this.columns = isTwoMode ? new DlNodes(rows, columns, labels.column) : this.rows;
    this.builder.directed = !isTwoMode && !format.endsWith('half');
    if (!format.includes('list')) this.cells = this.readMatrices();
    this.isComplete = this.cells?.next().done ?? true;
  }

  read(words: string[], line: number): void {
    if (words.length === 0) return;
    if (/^[!|]$/.test(words[0])) {
      if (!this.cells) [this.matrix, this.listRow] = [this.matrix + 1, 0];
    } else if (!this.cells) this.readList(words, line);
    else {
      for (const word of words) {
        if (this.isComplete) throw new InputError('there are more values than the matrix has places.');
        this.isComplete = !!this.cells.next(word).done;
      }
    }
  }

  finish(lastLine: number): Graph {
    if (!this.isComplete) throw new LineError(lastLine, 'the matrix ends early.');
    addNodes(this.builder, [...new Set([this.rows, this.columns])]);
    return this.builder.finish(this.report.notice);
  }

  private connect(source: number, target: number, weight?: number): void {
    const { edges } = this.builder;
    const edge = this.builder.addEdge(source, target);
    if (weight !== undefined) edges.column(WEIGHT).setNumber(edge, weight);
    if (this.header.matrices > 1 || this.matrix > 0)
      edges.column('relation').set(edge, this.header.labels.matrix[this.matrix] ?? String(this.matrix + 1));
  }

  private readList(words: string[], line: number): void {
    const { format, embedded } = this.header;
    const source =
      format === 'nodelist1b'
        ? this.rows.meantBy(String(++this.listRow), false)
        : this.rows.meantBy(words[0], embedded.row);
    const targetOf = (word: string): number => this.columns.meantBy(word, embedded.column);
    if (format !== 'edgelist' || words.length === 1)
      return words.slice(1).forEach((word) => this.connect(source, targetOf(word)));
    if (words.length > 3) throw new InputError('a line of an edge list holds two nodes and a value at most.');
    const target = targetOf(words[1]);
    const weight = words.length > 2 ? valueOf(words[2]) : undefined;
    if (weight === 0) this.report.notice('A pair with the value 0, or with none, gives no edge.', line);
    else this.connect(source, target, weight);
  }

  private *readMatrices(): Generator<void, void, string> {
    const { rows, columns, header } = this;
    const { format, embedded, labels } = header;
    const skipped = Number(!header.hasDiagonal && !header.isTwoMode);
    for (; this.matrix < header.matrices && (embedded.row || rows.count > skipped); this.matrix++) {
      const named = labels.column.map((label, at) =>
        rows === columns && labels.row[at] !== label ? rows.labelled(label) : columns.first + at,
      );
      for (let at = 0; embedded.column && at < columns.count; at++) named[at] = columns.labelled(yield);
      for (let row = 0; row < rows.count; row++) {
        const source = embedded.row ? rows.labelled(yield) : row;
        const [first, end] = [format === 'upperhalf' ? row : 0, format === 'lowerhalf' ? row + 1 : columns.count];
        for (let column = first; column < end; column++) {
          if (skipped && column === row) continue;
          const weight = valueOf(yield);
          if (weight !== 0) this.connect(source, named[column] ?? columns.first + column, weight);
        }
      }
    }
  }
}

export async function readDl({ chunks, report }: Source): Promise<Graph> {
  const headerReader = new DlHeaderReader();
  let data: DlData | undefined;
  let lastLine = 1;
  await scanLines(chunks, (text, line) => {
    lastLine = line;
    if (data) return data.read(wordsOf(text), line);
    const start = headerReader.read(text);
    if (start) (data = new DlData(start.header, report)).read(start.rest, line);
  });
  if (!data) throw new InputError('there is no DATA: line.');
  return data.finish(lastLine);
}
