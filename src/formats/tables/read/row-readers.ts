import { InputError } from '../../../core/errors';
import { MINUS } from '../../../core/graph/characters';
import { GrowingArray } from '../../../core/graph/growing-array';
import { LABEL, WEIGHT } from '../../../core/graph/graph';
import type { GraphBuilder } from '../../../core/graph/graph-builder';
import type { TableKind } from '../../../core/graph/import-options';
import { quoted } from '../../line-error';
import type { PairVisitor } from '../../rows/number-pairs';
import type { Row, RowVisitor } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import { CellReaders } from './cell-readers';
import { toChange } from '../guess/guess-notices';
import type { IdSpace } from '../guess/modes';
import { isGap, looksNumeric } from '../model/cells';
import { splitEnds } from '../model/joined-ends';
import { matrixRows } from './matrix-rows';
import { readDictionary } from './python-dictionary';
import type { TableImport } from './table-import';

/** Gives the node that a cell names, within a space of ids if there is one. */
function nodeAdder({ ids }: GraphBuilder, space: IdSpace | undefined): (row: Row, cell: number) => number {
  if (!space?.prefix) return (row, cell) => ids.addBytes(row.bytes, row.starts[cell], row.ends[cell]);
  return (row, cell) => ids.add(space.prefix + row.text(cell));
}

/** Reads a row's attributes. With no header, a longer row adds columns; with one, it shows a fault. */
function attributeReader(tableImport: TableImport, subject: 'nodes' | 'edges'): (row: Row, item: number) => void {
  const cells = new CellReaders(tableImport, subject);
  const { plan } = tableImport;
  const readers = cells.all();
  let width = plan.names.length;
  return (row, item) => {
    if (row.count > width && row.width > width) {
      if (!plan.isHeaderless) {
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

/** Gives each end the label that stands beside it. */
function endLabeller({ plan: { roles }, builder }: TableImport): ((row: Row, ends: number[]) => void) | undefined {
  const cells = [roles['source-label'], roles['target-label']];
  if (cells.every((cell) => cell === undefined)) return undefined;
  const labels = builder.nodes.column(LABEL);
  return (row, ends) =>
    cells.forEach((cell, end) => {
      if (cell === undefined || labels.has(ends[end]) || isGap(row.text(cell))) return;
      labels.setBytes(ends[end], row.bytes, row.starts[cell], row.ends[cell]);
    });
}

/** Adds the edge of a row that has both ends. Most tables take the queue, which is several times quicker. */
function edgeAdder(tableImport: TableImport, source: number, target: number): (row: Row) => number {
  const { plan, builder, queue } = tableImport;
  const label = endLabeller(tableImport);
  if (!plan.endSpaces && !label)
    return (row) => queue.add(row.bytes, row.starts[source], row.ends[source], row.starts[target], row.ends[target]);
  const [sourceIn, targetIn] = [0, 1].map((end) => nodeAdder(builder, plan.endSpaces?.[end]));
  return (row) => {
    const from = sourceIn(row, source);
    const to = targetIn(row, target);
    label?.(row, [from, to]);
    return builder.addEdge(from, to);
  };
}

function joinedEndsRows(tableImport: TableImport, cell: number): RowVisitor {
  const { builder, report } = tableImport;
  const readAttributes = attributeReader(tableImport, 'edges');
  return (row) => {
    if (row.isEmpty(cell)) return report.notice('A row with no ends was left out.', row.line);
    const ends = splitEnds(row.text(cell), () => row.texts());
    if (!ends) throw new InputError(`${quoted(row.text(cell))} does not name two ends, as "A (knows) B" does.`);
    readAttributes(row, builder.addEdge(builder.ids.add(ends[0]), builder.ids.add(ends[1])));
  };
}

function emptyIfDash(row: Row, cell: number): void {
  if (row.ends[cell] - row.starts[cell] === 1 && row.bytes[row.starts[cell]] === MINUS) row.ends[cell]--;
}

function edgeRows(tableImport: TableImport): RowVisitor {
  const { table, plan, builder, queue, report } = tableImport;
  const { source, target, ends } = plan.roles;
  builder.directed = table.directed ?? plan.hints.directed ?? !!plan.isDirected;
  if (ends !== undefined) return joinedEndsRows(tableImport, ends);
  if (
    source === undefined ||
    target === undefined ||
    source === target ||
    Math.max(source, target) >= plan.names.length
  ) {
    throw new InputError('an edge table needs one column for the sources and another for the targets.');
  }
  const readAttributes = attributeReader(tableImport, 'edges');
  const addEdge = edgeAdder(tableImport, source, target);
  const addLoneEnd = [0, 1].map((end) => nodeAdder(builder, plan.endSpaces?.[end]));
  // With nothing to mark an empty cell, a lone word or number is more likely damage than a node.
  const isLoneNode = (row: Row): boolean =>
    row.count === 1 && looksNumeric(row.text(0)) === looksNumeric(plan.body[0].text(0));
  const allowsLoneNodes = table.separator !== BLANKS || plan.body.slice(0, -1).some(isLoneNode);
  return (row) => {
    if (plan.dashIsGap) {
      emptyIfDash(row, source);
      emptyIfDash(row, target);
    }
    if (row.isEmpty(source) || row.isEmpty(target)) {
      if (!allowsLoneNodes && row.count <= Math.max(source, target))
        throw new InputError(`an edge needs two nodes, but there is only ${quoted(row.text(0))}.`);
      const end = row.isEmpty(source) ? target : source;
      if (row.isEmpty(end)) return report.notice('A row with neither a source nor a target was left out.', row.line);
      queue.flush();
      addLoneEnd[Number(end === target)](row, end);
      return report.notice('A row that names only one end gives a node and no edge.', row.line);
    }
    const edge = addEdge(row);
    readAttributes(row, edge);
    if (table.dictionaries) readDictionary(row.text(2), builder.edges, edge);
  };
}

/** The quick way for the rows of an edge list that are just two numbers, if the table's ends are those cells. */
export function edgePairs({ plan, builder, queue }: TableImport): PairVisitor | undefined {
  if (plan.kind !== 'edges' || plan.roles.source !== 0 || plan.roles.target !== 1 || plan.endSpaces) return undefined;
  return (pairs) => {
    queue.flush();
    builder.ids.addNumbers(pairs);
    for (let at = 0; at < pairs.length; at += 2) builder.addEdge(pairs[at], pairs[at + 1]);
  };
}

function nodeRows(tableImport: TableImport): RowVisitor {
  const { plan, builder, report, options } = tableImport;
  const { id } = plan.roles;
  const readAttributes = attributeReader(tableImport, 'nodes');
  if (id === undefined) {
    const first = options.rowIds;
    if (first === undefined) throw new InputError('a node table needs a column of ids, or its rows as ids.');
    return (row) => readAttributes(row, builder.ids.add(String(first + builder.nodeCount)));
  }
  const nodeIn = nodeAdder(builder, plan.idSpace);
  const listed = new GrowingArray(Uint8Array);
  return (row) => {
    if (row.isEmpty(id)) return report.notice('A row with no id was left out.', row.line);
    const node = nodeIn(row, id);
    if (listed.at(node)) report.notice('A row repeats an id, and its values replace the earlier ones.', row.line);
    listed.set(node, 1);
    readAttributes(row, node);
  };
}

function nodeAndEdgeRows(tableImport: TableImport): RowVisitor {
  const { plan, queue } = tableImport;
  const [readNode, readEdge] = [nodeRows(tableImport), edgeRows(tableImport)];
  return (row) => {
    if (!row.isEmpty(plan.roles.source!) || !row.isEmpty(plan.roles.target!)) return readEdge(row);
    queue.flush();
    readNode(row);
  };
}

function neighbourRows({ plan, builder, report }: TableImport): RowVisitor {
  report.notice(`Each row was read as a node followed by its neighbours. ${toChange('--table-kind')}`);
  builder.directed = plan.hints.directed ?? false;
  const neighbourIn = nodeAdder(builder, plan.endSpaces?.[1]);
  return (row) => {
    if (row.isEmpty(0)) throw new InputError('the row does not start with a node.');
    const node = builder.ids.add(row.text(0).replace(/(?<=\d):$/, ''));
    for (let cell = 1; cell < row.count; cell++) if (!row.isEmpty(cell)) builder.addEdge(node, neighbourIn(row, cell));
  };
}

export const ROW_READERS: Record<TableKind, (tableImport: TableImport) => RowVisitor> = {
  edges: edgeRows,
  nodes: nodeRows,
  both: nodeAndEdgeRows,
  matrix: matrixRows,
  neighbours: neighbourRows,
};
