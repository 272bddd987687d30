import { InputError } from '../../core/errors';
import { isMissingWord } from '../../core/graph/column-inference';
import { WEIGHT } from '../../core/graph/graph';
import type { GraphBuilder } from '../../core/graph/graph-builder';
import type { TableKind } from '../../core/graph/import-options';
import type { ImportReport } from '../import-report';
import { quoted } from '../line-error';
import type { Row, RowVisitor } from '../rows/row';
import { BLANKS } from '../rows/row-splitter';
import { CellReaders, numberIn } from './cell-readers';
import type { Plan } from './plan';
import { readDictionary } from './python-dictionary';
import type { Table } from './table';

export interface Reading {
  readonly table: Table;
  readonly plan: Plan;
  readonly builder: GraphBuilder;
  readonly report: ImportReport;
}

function nodeIn(builder: GraphBuilder, row: Row, cell: number): number {
  return builder.ids.addBytes(row.bytes, row.starts[cell], row.ends[cell]);
}

/** Reads a row's attributes. With no header, a longer row adds columns; with one, it shows a fault. */
function attributeReader({ builder, table, plan }: Reading): (row: Row, item: number) => void {
  const cells = new CellReaders(builder, table, plan);
  const readers = cells.all();
  let width = plan.names.length;
  return (row, item) => {
    if (row.count > width && row.width > width) {
      if (plan.header) {
        throw new InputError(
          `the row has ${row.width} cells, and the header ${width}. A value that holds the separator needs quotes.`,
        );
      }
      for (; width < row.width; width++) {
        readers.push(cells.forAttribute(width, width === 2 && !Number.isNaN(row.number(2)) ? WEIGHT : undefined));
      }
    }
    for (let reader = 0; reader < readers.length; reader++) readers[reader](row, item);
  };
}

function edgeRows(reading: Reading): RowVisitor {
  const { table, plan, builder, report } = reading;
  const { source, target } = plan.roles;
  if (
    source === undefined ||
    target === undefined ||
    source === target ||
    Math.max(source, target) >= plan.names.length
  ) {
    throw new InputError('an edge table needs one column for the sources and another for the targets.');
  }
  const readAttributes = attributeReader(reading);
  const { bipartite } = plan.hints;
  if (bipartite) report.notice('The list is bipartite, so the nodes of its second column are named c1, c2 and so on.');
  builder.directed = plan.hints.directed ?? plan.isNamed;
  // With nothing to mark an empty cell, a lone word or number is more likely damage than a node.
  const allowsLoneNodes = table.separator !== BLANKS || plan.body.slice(0, -1).some((row) => row.count === 1);
  return (row) => {
    if (row.isEmpty(source) || row.isEmpty(target)) {
      if (!allowsLoneNodes) throw new InputError(`an edge needs two nodes, but there is only ${quoted(row.text(0))}.`);
      const end = row.isEmpty(source) ? target : source;
      if (row.isEmpty(end)) return report.notice('A row with neither a source nor a target was left out.', row.line);
      nodeIn(builder, row, end);
      return report.notice('A row that names only one end gives a node and no edge.', row.line);
    }
    const from = nodeIn(builder, row, source);
    const edge = builder.addEdge(
      from,
      bipartite ? builder.ids.add(`c${row.text(target)}`) : nodeIn(builder, row, target),
    );
    readAttributes(row, edge);
    if (table.dictionaries) readDictionary(row.text(2), builder.edges, edge);
  };
}

function nodeRows(reading: Reading): RowVisitor {
  const { plan, builder, report } = reading;
  const { id } = plan.roles;
  if (id === undefined) throw new InputError('a node table needs a column of ids.');
  const readAttributes = attributeReader(reading);
  return (row) => {
    if (row.isEmpty(id)) return report.notice('A row with no id was left out.', row.line);
    const known = builder.nodeCount;
    const node = nodeIn(builder, row, id);
    if (node < known) report.notice('A row repeats an id, and its values replace the earlier ones.', row.line);
    readAttributes(row, node);
  };
}

function neighbourRows({ plan, builder, report }: Reading): RowVisitor {
  report.notice('Each row was read as a node followed by its neighbours.');
  builder.directed = plan.hints.directed ?? false;
  return (row) => {
    if (row.isEmpty(0)) throw new InputError('the row does not start with a node.');
    const node = builder.ids.add(row.text(0).replace(/(?<=\d):$/, ''));
    for (let cell = 1; cell < row.count; cell++)
      if (!row.isEmpty(cell)) builder.addEdge(node, nodeIn(builder, row, cell));
  };
}

function weightIn(row: Row, cell: number, plan: Plan): number {
  const weight = row.isEmpty(cell) ? 0 : numberIn(row, cell, plan);
  if (!Number.isNaN(weight)) return weight;
  const text = row.text(cell);
  if (/^(true|x)$/i.test(text)) return 1;
  if (/^(false|-)$/i.test(text) || isMissingWord(text)) return 0;
  throw new InputError(`${quoted(text)} in column ${cell + 1} of the matrix is not a number.`);
}

function matrixRows({ plan, builder }: Reading): RowVisitor {
  const first = Number(plan.hasRowNames);
  const width = plan.names.length;
  const ownNames = (cell: number): string =>
    (plan.hasRowNames ? plan.body[cell - 1]?.text(0) : undefined) ?? String(cell + 1 - first);
  const targets = plan.names
    .slice(first)
    .map((_, at) => builder.ids.add(plan.header?.[first + at] ?? ownNames(first + at)));
  const weights = builder.edges.column(WEIGHT);
  builder.directed = true;
  let rows = 0;
  return (row) => {
    if (row.width > width) throw new InputError(`the row has ${row.width} cells, and the matrix ${width} columns.`);
    if (plan.hasRowNames && row.isEmpty(0)) throw new InputError('the row of the matrix has no name.');
    const source = plan.hasRowNames ? nodeIn(builder, row, 0) : targets[rows++];
    if (source === undefined)
      throw new InputError('the matrix has more rows than columns, and its rows have no names.');
    for (let cell = first; cell < row.count && cell < width; cell++) {
      const weight = weightIn(row, cell, plan);
      if (weight !== 0) weights.setNumber(builder.addEdge(source, targets[cell - first]), weight);
    }
  };
}

export const ROW_READERS: Record<TableKind, (reading: Reading) => RowVisitor> = {
  edges: edgeRows,
  nodes: nodeRows,
  matrix: matrixRows,
  neighbours: neighbourRows,
};
