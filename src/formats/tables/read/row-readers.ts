import { InputError } from '../../../core/errors';
import { WEIGHT } from '../../../core/graph/graph';
import type { GraphBuilder } from '../../../core/graph/graph-builder';
import type { TableKind } from '../../../core/graph/import-options';
import { quoted } from '../../line-error';
import type { PairVisitor } from '../../rows/number-pairs';
import type { Row, RowVisitor } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import { CellReaders } from './cell-readers';
import { looksNumeric } from '../model/cells';
import { namesDirection } from '../model/column-names';
import { matrixRows } from './matrix-rows';
import { readDictionary } from './python-dictionary';
import type { TableImport } from './table-import';

function nodeIn(builder: GraphBuilder, row: Row, cell: number): number {
  return builder.ids.addBytes(row.bytes, row.starts[cell], row.ends[cell]);
}

/** Reads a row's attributes. With no header, a longer row adds columns; with one, it shows a fault. */
function attributeReader(tableImport: TableImport): (row: Row, item: number) => void {
  const cells = new CellReaders(tableImport);
  const { plan } = tableImport;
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

function edgeRows(tableImport: TableImport): RowVisitor {
  const { table, plan, builder, queue, report } = tableImport;
  const { source, target } = plan.roles;
  if (
    source === undefined ||
    target === undefined ||
    source === target ||
    Math.max(source, target) >= plan.names.length
  ) {
    throw new InputError('an edge table needs one column for the sources and another for the targets.');
  }
  const readAttributes = attributeReader(tableImport);
  const { bipartite } = plan.hints;
  if (bipartite) report.notice('The list is bipartite, so the nodes of its second column are named c1, c2 and so on.');
  builder.directed = plan.hints.directed ?? namesDirection(plan.header ?? []);
  // With nothing to mark an empty cell, a lone word or number is more likely damage than a node.
  const isLoneNode = (row: Row): boolean =>
    row.count === 1 && looksNumeric(row.text(0)) === looksNumeric(plan.body[0].text(0));
  const allowsLoneNodes = table.separator !== BLANKS || plan.body.slice(0, -1).some(isLoneNode);
  return (row) => {
    if (row.isEmpty(source) || row.isEmpty(target)) {
      if (!allowsLoneNodes) throw new InputError(`an edge needs two nodes, but there is only ${quoted(row.text(0))}.`);
      const end = row.isEmpty(source) ? target : source;
      if (row.isEmpty(end)) return report.notice('A row with neither a source nor a target was left out.', row.line);
      queue.flush();
      nodeIn(builder, row, end);
      return report.notice('A row that names only one end gives a node and no edge.', row.line);
    }
    const edge = bipartite
      ? builder.addEdge(nodeIn(builder, row, source), builder.ids.add(`c${row.text(target)}`))
      : queue.add(row.bytes, row.starts[source], row.ends[source], row.starts[target], row.ends[target]);
    readAttributes(row, edge);
    if (table.dictionaries) readDictionary(row.text(2), builder.edges, edge);
  };
}

/** The quick way for the rows of an edge list that are just two numbers, if the table's ends are those cells. */
export function edgePairs({ plan: { roles, hints }, builder, queue }: TableImport): PairVisitor | undefined {
  if (roles.source !== 0 || roles.target !== 1 || hints.bipartite) return undefined;
  return (pairs) => {
    queue.flush();
    builder.ids.addNumbers(pairs);
    for (let at = 0; at < pairs.length; at += 2) builder.addEdge(pairs[at], pairs[at + 1]);
  };
}

function nodeRows(tableImport: TableImport): RowVisitor {
  const { plan, builder, report } = tableImport;
  const { id } = plan.roles;
  if (id === undefined) throw new InputError('a node table needs a column of ids.');
  const readAttributes = attributeReader(tableImport);
  return (row) => {
    if (row.isEmpty(id)) return report.notice('A row with no id was left out.', row.line);
    const known = builder.nodeCount;
    const node = nodeIn(builder, row, id);
    if (node < known) report.notice('A row repeats an id, and its values replace the earlier ones.', row.line);
    readAttributes(row, node);
  };
}

function neighbourRows({ plan, builder, report }: TableImport): RowVisitor {
  report.notice('Each row was read as a node followed by its neighbours.');
  builder.directed = plan.hints.directed ?? false;
  return (row) => {
    if (row.isEmpty(0)) throw new InputError('the row does not start with a node.');
    const node = builder.ids.add(row.text(0).replace(/(?<=\d):$/, ''));
    for (let cell = 1; cell < row.count; cell++)
      if (!row.isEmpty(cell)) builder.addEdge(node, nodeIn(builder, row, cell));
  };
}

export const ROW_READERS: Record<TableKind, (tableImport: TableImport) => RowVisitor> = {
  edges: edgeRows,
  nodes: nodeRows,
  matrix: matrixRows,
  neighbours: neighbourRows,
};
