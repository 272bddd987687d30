import { HASH, PERCENT } from '../core/graph/characters';
import { InputError } from '../core/errors';
import type { ColumnBuilder } from '../core/graph/column-builder';
import { WEIGHT, type Graph } from '../core/graph/graph';
import { GraphBuilder } from '../core/graph/graph-builder';
import { checkLimit } from '../core/graph/limits';
import { parseDecimal } from '../core/graph/number-text';
import type { GraphFormat, Source } from './graph-format';
import type { ImportReport } from './import-report';
import { headLines } from './input/text-source';
import { atLine, LineError, quoted } from './line-error';
import type { PairVisitor } from './rows/number-pairs';
import type { Row } from './rows/row';
import { BLANKS } from './rows/row-splitter';
import { scanRows, type Visitors } from './rows/scan-rows';

// The format is described at https://math.nist.gov/MatrixMarket/formats.html.

/** Network Repository's files have one percent sign here, where the format asks for two. */
const BANNER = /^[ \t]*%+[ \t]*Matrix ?Market\b(.*)/im;

class MatrixReader implements Visitors {
  pairs?: PairVisitor;
  private readonly builder = new GraphBuilder();
  private readonly isDense: boolean;
  private readonly isComplex: boolean;
  private readonly isSkew: boolean;
  private readonly isTriangle: boolean;
  private weights?: ColumnBuilder;
  private rows = -1;
  private columns = 0;
  private promised = 0;
  private entries = 0;
  private diagonal = 0;
  private lastLine = 1;
  private firstIndex = 1;
  private reachesLastIndex = false;
  private readonly denseCursor = { row: 0, column: 0 };

  constructor(
    banner: string,
    private readonly report: ImportReport,
  ) {
    this.isDense = /array/i.test(banner);
    this.isComplex = /complex/i.test(banner);
    this.isSkew = /skew/i.test(banner);
    this.isTriangle = /\b(symmetric|hermitian)/i.test(banner);
    if (this.isComplex) report.notice('The values are complex, so each weight is the modulus.');
  }

  row(row: Row): void {
    const { marker } = row;
    if (row.count === 0 || marker === PERCENT || marker === HASH) return;
    this.lastLine = row.line;
    if (this.rows < 0) return this.readSize(row);
    this.entries++;
    if (this.isDense) this.readDenseEntry(row);
    else this.readEntry(row);
  }

  finish(): Graph {
    const { builder, report, entries, promised } = this;
    if (this.rows < 0) throw new InputError('the file ends before the line that gives the size of the matrix.');
    if (entries < promised) {
      throw new LineError(this.lastLine, `the file ends after ${entries} of ${promised} entries, so it is cut short.`);
    }
    if (entries > promised) report.notice(`The size line gives ${promised} entries, but all ${entries} were read.`);
    if (this.diagonal > 0) report.notice(`Entries on the diagonal are not edges, so ${this.diagonal} were left out.`);
    if (this.rows === this.columns) builder.countNodes(this.rows, this.firstIndex);
    else this.nameBothSides();
    builder.directed = !this.isTriangle && this.rows === this.columns;
    if (this.firstIndex === 0) report.notice('The indices start at 0, not at 1. They are kept as written.');
    return builder.finish();
  }

  private readSize(row: Row): void {
    const [rows, columns, entries] = [row.natural(0), row.natural(1), this.isDense ? 0 : row.natural(2)];
    if (Math.min(rows, columns, entries) < 0) {
      const wanted = this.isDense ? 'rows and columns' : 'rows, columns and entries';
      throw new InputError(`expected the numbers of ${wanted}, but found ${quoted(row.texts().join(' '))}.`);
    }
    checkLimit('nodes', rows === columns ? rows : rows + columns);
    this.builder.expectEdges(entries);
    const triangle = (rows * (this.isSkew ? rows - 1 : rows + 1)) / 2;
    this.promised = this.isDense ? (this.isTriangle ? triangle : rows * columns) : entries;
    this.denseCursor.row = Number(this.isSkew);
    this.rows = rows;
    this.columns = columns;
    if (!this.isDense) this.pairs = (pairs, line) => this.readPairs(pairs, line);
  }

  private readPairs(pairs: Int32Array, line: number): void {
    let at = 0;
    try {
      for (; at < pairs.length; at += 2) this.addEntry(pairs[at], pairs[at + 1], NaN);
    } catch (error) {
      throw atLine(error, line + at / 2);
    }
    this.entries += pairs.length / 2;
    this.lastLine = line + pairs.length / 2 - 1;
  }

  private readEntry(row: Row): void {
    const from = row.natural(0);
    const to = row.natural(1);
    if (from < 0 || to < 0) {
      throw new InputError(`expected a row and a column number, but found ${quoted(row.texts().join(' '))}.`);
    }
    this.addEntry(from, to, row.count > 2 ? this.valueOf(row, 2) : NaN);
  }

  private addEntry(from: number, to: number, value: number): void {
    if (from === 0 || to === 0 || from >= this.rows || to >= this.columns) this.checkBorderEntry(from, to);
    this.add(from - this.firstIndex, to - this.firstIndex, value);
  }

  private checkBorderEntry(from: number, to: number): void {
    const { rows, columns } = this;
    this.reachesLastIndex ||= from === rows || to === columns;
    const countsFromZero = this.firstIndex === 0 || from === 0 || to === 0;
    if (from > rows || to > columns) {
      throw new InputError(`the entry (${from}, ${to}) is outside the ${rows} by ${columns} matrix.`);
    }
    if (countsFromZero && this.reachesLastIndex) {
      throw new InputError(
        `with the entry (${from}, ${to}), the indices run from 0 to the full size, which is one too many.`,
      );
    }
    if (countsFromZero && this.firstIndex === 1) {
      this.firstIndex = 0;
      this.builder.shiftEnds(1);
    }
  }

  /** A dense matrix lists its values column by column; a symmetric one, only its lower triangle. */
  private readDenseEntry(row: Row): void {
    if (this.entries > this.promised) throw new InputError('there are more values than the matrix has places.');
    const cursor = this.denseCursor;
    const value = this.valueOf(row, 0);
    if (value !== 0) this.add(cursor.row, cursor.column, value);
    if (++cursor.row < this.rows) return;
    cursor.column++;
    cursor.row = this.isTriangle ? cursor.column + Number(this.isSkew) : 0;
  }

  private valueOf(row: Row, cell: number): number {
    let value = row.number(cell);
    if (Number.isNaN(value)) {
      const text = row.text(cell);
      if (/^[-+]?(nan|inf(inity)?)$/i.test(text)) {
        this.report.notice('A value that is not finite gives an edge with no weight.', row.line);
        return NaN;
      }
      // Fortran marks exponents with D.
      value = parseDecimal(text.replace(/d/i, 'e').replace(',', '.'));
      if (Number.isNaN(value)) throw new InputError(`the value ${quoted(text)} is not a number.`);
    }
    return this.isComplex ? Math.hypot(value, row.number(cell + 1) || 0) : value;
  }

  private add(from: number, to: number, value: number): void {
    const isSquare = this.rows === this.columns;
    if (isSquare && from === to) return void this.diagonal++;
    const edge = this.builder.addEdge(from, isSquare ? to : this.rows + to);
    if (!Number.isNaN(value)) (this.weights ??= this.builder.edges.column(WEIGHT)).setNumber(edge, value);
  }

  private nameBothSides(): void {
    const { builder, firstIndex } = this;
    const side = builder.nodes.column('side');
    for (let row = 0; row < this.rows; row++) side.set(builder.ids.add(`${row + firstIndex}`), 'row');
    for (let column = 0; column < this.columns; column++)
      side.set(builder.ids.add(`c${column + firstIndex}`), 'column');
    this.report.notice('The matrix is not square, so its columns are further nodes, named c1, c2 and so on.');
  }
}

async function readMatrixMarket({ head, chunks, report }: Source): Promise<Graph> {
  const banner = BANNER.exec(head)?.[1];
  if (banner === undefined) report.notice('There is no %%MatrixMarket line, so the matrix was taken as undirected.');
  const reader = new MatrixReader(banner ?? 'symmetric', report);
  await scanRows(chunks, { separator: BLANKS }, reader);
  return reader.finish();
}

function recognises(head: string, ending?: string): boolean {
  const lines = headLines(head);
  const size = lines.findIndex((line) => !/^\s*([%#]|$)/.test(line));
  if (lines.slice(0, size < 0 ? undefined : size).some((line) => BANNER.test(line))) return true;
  return ending === 'mtx' && /^\s*(\d+)\s+\1\s+\d+\s*$/.test(lines[size] ?? '');
}

export const matrixMarket: GraphFormat = {
  name: 'Matrix Market',
  endings: ['mtx', 'mm'],
  recognises,
  read: readMatrixMarket,
};
