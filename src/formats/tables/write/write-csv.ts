import { isNumeric, valueAt, type Column } from '../../../core/graph/columns';
import { exactCoordinate } from '../../../core/graph/coordinates';
import { EDGE_ID, isDirected, LABEL, WEIGHT, type Colours, type Graph } from '../../../core/graph/graph';
import { idAt, type IdTable } from '../../../core/graph/ids';
import { textAt } from '../../../core/graph/text-list';
import type { Monitor } from '../../../core/monitor';
import { hexOf } from '../../../core/scene/colour/colour';
import { reportRow, type WriterInput } from '../../output/writer';
import { suggestsRole } from '../model/column-names';
import { CsvSink } from './csv-sink';

interface CsvColumn {
  readonly name: string;
  /** Quotes round a name tell our reader that the column is an attribute, whatever it is called. */
  readonly isQuoted?: boolean;
  write(sink: CsvSink, row: number): void;
}

/** Quotes round a text that could pass for a number or a truth value keep it text. */
const PASSES_AS_TYPED = /^\s*([-+−]?[\d.]|[-+]?inf|true|false)/i;

function writeId(sink: CsvSink, ids: IdTable, node: number): void {
  if (ids.kind === 'counted') return sink.number(ids.first + node);
  const { bytes, offsets } = ids.texts;
  if (!sink.tryPlainBytes(bytes, offsets[node], offsets[node + 1])) sink.text(idAt(ids, node));
}

function writeCoordinate(sink: CsvSink, graph: Graph, at: number): void {
  const exact = exactCoordinate(graph, at);
  if (exact === undefined) sink.float32(graph.positions?.[at] ?? NaN);
  else sink.number(exact);
}

function attributeField(column: Column, ownRoles: readonly string[]): CsvColumn {
  const { name } = column;
  const isQuoted = name === '' || (suggestsRole(name) && !ownRoles.includes(name));
  if (isNumeric(column)) return { name, isQuoted, write: (sink, row) => sink.number(column.values[row]) };
  if (column.type === 'boolean')
    return { name, isQuoted, write: (sink, row) => sink.plain(String(valueAt(column, row) ?? '')) };
  const write = (sink: CsvSink, row: number): void => {
    const text = column.codes[row] < 0 ? '' : textAt(column.texts, column.codes[row]);
    sink.text(text, name !== LABEL && PASSES_AS_TYPED.test(text));
  };
  return { name, isQuoted, write };
}

function colourText(colour: number): string {
  const alpha = colour >>> 24;
  return colour === 0 ? '' : hexOf(colour) + (alpha === 255 ? '' : alpha.toString(16).padStart(2, '0'));
}

function lookFields(sizes: Float32Array | undefined, colours: Colours | undefined): CsvColumn[] {
  const fields: CsvColumn[] = [];
  if (sizes) fields.push({ name: 'size', write: (sink, row) => sink.float32(sizes[row]) });
  if (colours) fields.push({ name: 'color', write: (sink, row) => sink.plain(colourText(colours[row])) });
  return fields;
}

function* writeTable(fields: readonly CsvColumn[], rows: number, monitor: Monitor): Generator<Uint8Array> {
  const sink = new CsvSink();
  for (const { name, isQuoted } of fields) sink.text(name, isQuoted);
  sink.endRow();
  for (let row = 0; row < rows; row++) {
    reportRow(monitor, row, rows);
    for (let field = 0; field < fields.length; field++) fields[field].write(sink, row);
    sink.endRow();
    if (sink.isFull) yield sink.take();
  }
  yield sink.take();
}

export function writeNodeTable({ graph }: WriterInput, monitor: Monitor): Generator<Uint8Array> {
  const { ids } = graph;
  const fields: CsvColumn[] = [
    { name: 'id', write: (sink, node) => writeId(sink, ids, node) },
    { name: 'x', write: (sink, node) => writeCoordinate(sink, graph, 2 * node) },
    { name: 'y', write: (sink, node) => writeCoordinate(sink, graph, 2 * node + 1) },
    ...lookFields(graph.nodeSizes, graph.nodeColours),
    ...graph.nodeColumns.map((column) => attributeField(column, [LABEL])),
  ];
  return writeTable(fields, graph.nodeCount, monitor);
}

export function writeEdgeTable({ graph }: WriterInput, monitor: Monitor): Generator<Uint8Array> {
  const { ids, sources, targets } = graph;
  const fields: CsvColumn[] = [
    { name: 'source', write: (sink, edge) => writeId(sink, ids, sources[edge]) },
    { name: 'target', write: (sink, edge) => writeId(sink, ids, targets[edge]) },
    { name: 'Type', write: (sink, edge) => sink.plain(isDirected(graph, edge) ? 'Directed' : 'Undirected') },
    ...lookFields(graph.edgeSizes, graph.edgeColours),
    ...graph.edgeColumns.map((column) => attributeField(column, [LABEL, WEIGHT, EDGE_ID])),
  ];
  return writeTable(fields, graph.edgeCount, monitor);
}
