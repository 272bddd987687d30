import { HASH } from '../core/graph/characters';
import { InputError } from '../core/errors';
import type { AttributeBuilder } from '../core/graph/attribute-builder';
import type { Graph } from '../core/graph/graph';
import { GraphBuilder } from '../core/graph/graph-builder';
import type { GraphFormat, Source } from './graph-format';
import type { ImportReport } from './import-report';
import { quoted } from './line-error';
import { DeclaredNodes } from './records/declared-nodes';
import type { Row } from './rows/row';
import { scanRows } from './rows/scan-rows';
import { Span } from './scanning/span';

const START =
  /^(#.*\r?\n|\s*\n){0,50}(H\t\w\w:\w:|H\r?\n[SL]\t|S\t\S+\t(\d+\t)?(\*|[ACGTNacgtn]{4,})(\t|\r?\n|$)|L\t\S+\t[+-]\t\S+\t[+-])/;
const TAG = /^([A-Za-z][A-Za-z\d]):([AifZJHB]):(.*)/;

/** Graphical Fragment Assembly, versions 1 and 2: segments are nodes, and what joins them is an edge. */
class GfaReader {
  private readonly builder = new GraphBuilder();
  private readonly nodes: DeclaredNodes;
  private readonly place = { line: 1 };

  constructor(private readonly report: ImportReport) {
    this.nodes = new DeclaredNodes(this.builder, report, this.place);
  }

  visit(row: Row): void {
    if (row.width === 0 || row.marker === HASH) return;
    this.place.line = row.line;
    const type = row.text(0);
    if (type === 'S') this.readSegment(row);
    else if (type === 'L' || type === 'C' || type === 'J')
      this.readLink(row, row.text(1) + row.text(2), row.text(3) + row.text(4));
    else if (type === 'E' || type === 'G') this.readLink(row, row.text(2), row.text(3));
    else if (/^[PWOU]$/.test(type)) this.report.notice('A path or group was left out.', row.line);
    else if (!/^[A-Za-z]$/.test(type))
      throw new InputError(`${quoted(type)} is no type of GFA line. Tabs must part the fields.`);
    else if (type !== 'H') this.report.notice(`A line of the type ${type} was left out.`, row.line);
  }

  finish(): Graph {
    this.nodes.reportUndeclared();
    return this.builder.finish(this.report.notice);
  }

  private readSegment(row: Row): void {
    const { nodes } = this.builder;
    const node = this.nodes.declare(Span.of(row.text(1)));
    // Version 2 states the length before the sequence.
    const stated = row.natural(2);
    const sequence = stated < 0 ? 2 : 3;
    const length = row.isEmpty(sequence) ? 0 : row.ends[sequence] - row.starts[sequence];
    const hasBases = length > 1 || (length === 1 && row.text(sequence) !== '*');
    if (hasBases) this.report.notice('A sequence was left out, but for its length.');
    if (hasBases || stated >= 0) nodes.column('length').setNumber(node, stated < 0 ? length : stated);
    readTags(row, sequence + 1, nodes, node);
  }

  /** Each end is a segment's name and then its strand. */
  private readLink(row: Row, from: string, to: string): void {
    if (!/.[+-]$/.test(from) || !/.[+-]$/.test(to))
      throw new InputError('a link needs two segments, each with + or -.');
    const { edges } = this.builder;
    const edge = this.nodes.connect(Span.of(from.slice(0, -1)), Span.of(to.slice(0, -1)), undefined);
    edges.column('source strand').set(edge, from.at(-1)!);
    edges.column('target strand').set(edge, to.at(-1)!);
    const type = row.text(0);
    if (type !== 'L') edges.column('line type').set(edge, type);
    else if (!row.isEmpty(5) && row.text(5) !== '*') edges.column('overlap').set(edge, row.text(5));
    readTags(row, 5, edges, edge);
  }
}

function readTags(row: Row, first: number, attributes: AttributeBuilder, item: number): void {
  for (let cell = first; cell < row.count; cell++) {
    const [, name, type, value] = TAG.exec(row.text(cell)) ?? [];
    if (name === undefined) continue;
    const column = attributes.column(name === 'LN' ? 'length' : name);
    if (type === 'i' || type === 'f') column.setText(item, value);
    else column.set(item, value);
  }
}

async function readGfa({ chunks, report }: Source): Promise<Graph> {
  const reader = new GfaReader(report);
  await scanRows(chunks, { separator: '\t' }, { row: (row) => reader.visit(row) });
  return reader.finish();
}

export const gfa: GraphFormat = {
  name: 'GFA',
  endings: ['gfa', 'gfa1', 'gfa2'],
  recognises: (head, ending = '') => START.test(head) || (/^gfa\d?$/.test(ending) && /^[HSL]\t/m.test(head)),
  read: readGfa,
};
