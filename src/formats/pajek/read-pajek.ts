import { HASH, PERCENT, STAR } from '../../core/graph/characters';
import { InputError } from '../../core/errors';
import { LABEL, WEIGHT, type Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import type { Source } from '../graph-format';
import type { ImportReport } from '../import-report';
import { LineError, quoted } from '../line-error';
import type { Row, RowVisitor } from '../rows/row';
import { BLANKS } from '../rows/row-splitter';
import { scanRows } from '../rows/scan-rows';
import { LINE_LOOK, ParameterReader, VERTEX_LOOK } from './parameters';

const ignore: RowVisitor = () => {};

class PajekReader {
  private readonly builder = new GraphBuilder();
  private readonly vertexParameters: ParameterReader;
  private readonly lineParameters: ParameterReader;
  private readLine = ignore;
  private count = -1;
  private firstId = 1;
  /** In a two-mode network, the number of vertices in the first mode. */
  private firstMode = 0;
  private relation?: string;
  private inLaterNetwork = false;
  private inValues = false;
  private hasPositions = false;
  private unreadCells = 0;
  private lastLine = 1;

  constructor(private readonly report: ImportReport) {
    this.vertexParameters = new ParameterReader(this.builder.nodes, VERTEX_LOOK, report);
    this.lineParameters = new ParameterReader(this.builder.edges, LINE_LOOK, report);
  }

  visit(row: Row): void {
    const { marker } = row;
    if (row.count === 0 || marker === PERCENT || marker === HASH) return;
    if (marker === STAR) this.openSection(row);
    else this.readLine(row);
    this.lastLine = row.line;
  }

  finish(): Graph {
    if (this.count < 0) throw new InputError('there is no *Vertices line.');
    this.closeSection();
    this.builder.countNodes(this.count, this.firstId);
    const graph = this.builder.finish(this.report.notice);
    // NetworkX writes 0 0 for a vertex that has no position.
    return this.hasPositions ? graph : { ...graph, positions: undefined };
  }

  private closeSection(): void {
    if (this.unreadCells > 0) throw new LineError(this.lastLine, `the matrix ends ${this.unreadCells} values early.`);
  }

  private openSection(row: Row): void {
    this.closeSection();
    const section = row.text(0).slice(1).toLowerCase();
    if (section === 'vertices' && this.inValues) {
      if (row.natural(1) !== this.count) this.skip('A partition or vector of another size was left out.', row);
      this.inValues = false;
    } else if (section === 'partition' || section === 'vector') this.openValues(row, section);
    else if (section === 'network' && this.count < 0) this.inValues = false;
    else if (section === 'vertices' && this.count < 0) this.openVertices(row);
    else if (section === 'network' || section === 'vertices' || this.inLaterNetwork) {
      if (!this.inLaterNetwork) this.skip('Only the first network of the file was read.', row);
      this.inLaterNetwork = true;
      this.readLine = ignore;
    } else if (/^((arcs|edges)(list)?|matrix)(:\d+)?$/.test(section)) this.openLines(row, section);
    else {
      this.skip(`The section ${quoted(row.text(0))} was left out.`, row);
      this.inValues = /^(permutation|cluster|hierarchy)$/.test(section);
    }
  }

  private skip(notice: string, row: Row): void {
    this.report.notice(notice, row.line);
    this.readLine = ignore;
  }

  private openVertices(row: Row): void {
    this.count = row.natural(1);
    this.firstMode = Math.max(0, row.natural(2));
    if (this.count < 0) throw new InputError('*Vertices is not followed by their number.');
    if (this.firstMode > this.count) throw new InputError('the first mode has more vertices than the network.');
    this.builder.countNodes(this.count, 1);
    if (this.firstMode > 0) {
      const modes = this.builder.nodes.column('mode');
      for (let node = 0; node < this.count; node++) modes.setNumber(node, node < this.firstMode ? 1 : 2);
    }
    let isFirst = true;
    this.readLine = (line) => {
      if (isFirst && line.natural(0) === 0) this.firstId = 0;
      isFirst = false;
      this.readVertex(line);
    };
  }

  private openValues(row: Row, section: string): void {
    const name =
      row
        .texts()
        .slice(1)
        .join(' ')
        .replace(/\.(clu|vec)$/i, '') || section;
    let node = 0;
    this.inValues = true;
    if (this.inLaterNetwork || this.count < 0 || this.builder.nodes.hasColumn(name)) {
      return this.skip(`The ${section} ${quoted(name)} was left out.`, row);
    }
    this.readLine = (line) => {
      for (const text of line.texts()) if (node < this.count) this.builder.nodes.column(name).setText(node++, text);
    };
  }

  private openLines(row: Row, section: string): void {
    if (this.count < 0) throw new InputError(`${row.text(0)} comes before *Vertices.`);
    const relation = /:\s*(\d+)\s*(.*)/.exec(row.texts().join(' '));
    this.relation = relation ? relation[2] || relation[1] : undefined;
    const directed = section.startsWith('arcs');
    if (section.startsWith('matrix')) this.openMatrix();
    else if (section.includes('list')) this.readLine = (line) => this.readList(line, directed);
    else this.readLine = (line) => this.readEdge(line, directed);
  }

  private openMatrix(): void {
    const { firstMode } = this;
    const columns = this.count - firstMode;
    const cells = (this.unreadCells = (firstMode || this.count) * columns);
    this.readLine = (row) => {
      for (let cell = 0; cell < row.count; cell++) {
        const at = cells - this.unreadCells--;
        const weight = row.number(cell);
        if (at >= cells) throw new InputError('there are more values than the matrix has places.');
        if (Number.isNaN(weight)) throw new InputError(`the value ${quoted(row.text(cell))} is not a number.`);
        if (weight === 0) continue;
        const edge = this.addEdge(Math.floor(at / columns), firstMode + (at % columns), firstMode === 0);
        this.builder.edges.column(WEIGHT).setNumber(edge, weight);
      }
    };
  }

  private vertexAt(row: Row, cell: number, id = row.natural(cell)): number {
    const node = id - this.firstId;
    if (id >= 0 && node >= 0 && node < this.count) return node;
    if (cell >= row.count) throw new InputError('a line needs two vertices.');
    const last = this.firstId + this.count - 1;
    throw new InputError(`${quoted(row.text(cell))} is not a vertex number from ${this.firstId} to ${last}.`);
  }

  private readVertex(row: Row): void {
    const node = this.vertexAt(row, 0);
    if (!row.isEmpty(1)) this.builder.nodes.column(LABEL).setBytes(node, row.bytes, row.starts[1], row.ends[1]);
    this.vertexParameters.read(row, 2, node, (cell) => this.readPosition(row, cell, node));
  }

  /** x, y and z. They come first, but SocNetV puts the colour before them. */
  private readPosition(row: Row, first: number, node: number): number {
    let end = first;
    while (end < first + 3 && !Number.isNaN(row.number(end))) end++;
    if (end < first + 2) return end;
    // Pajek's y points down.
    this.builder.setPosition(node, row.number(first), 0 - row.number(first + 1));
    this.hasPositions ||= row.number(first) !== 0 || row.number(first + 1) !== 0;
    return end;
  }

  private readEdge(row: Row, directed: boolean): void {
    // A line may name its own relation: "2: 1 5".
    const first = row.natural(0) < 0 && /^\d+:$/.test(row.text(0)) ? 1 : 0;
    const edge = this.addEdge(this.vertexAt(row, first), this.vertexAt(row, first + 1), directed);
    if (first === 1) this.builder.edges.column('relation').set(edge, row.text(0).slice(0, -1));
    let weight = row.number(first + 2);
    if (Number.isNaN(weight) && /^-?\d+,\d+$/.test(row.text(first + 2)))
      weight = Number(row.text(first + 2).replace(',', '.'));
    if (!Number.isNaN(weight)) this.builder.edges.column(WEIGHT).setNumber(edge, weight);
    this.lineParameters.read(row, first + (Number.isNaN(weight) ? 2 : 3), edge);
  }

  private readList(row: Row, directed: boolean): void {
    // Some lists hold negative numbers, which igraph too reads as their absolute values.
    const vertexAt = (cell: number): number => {
      const id = Math.abs(row.number(cell));
      return this.vertexAt(row, cell, Number.isInteger(id) ? id : -1);
    };
    const source = vertexAt(0);
    for (let cell = 1; cell < row.count; cell++) this.addEdge(source, vertexAt(cell), directed);
  }

  private addEdge(source: number, target: number, directed: boolean): number {
    const edge = this.builder.addEdge(source, target, directed);
    if (this.relation !== undefined) this.builder.edges.column('relation').set(edge, this.relation);
    return edge;
  }
}

export async function readPajek({ chunks, report }: Source): Promise<Graph> {
  const reader = new PajekReader(report);
  await scanRows(chunks, { separator: BLANKS }, { row: (row) => reader.visit(row) });
  return reader.finish();
}
