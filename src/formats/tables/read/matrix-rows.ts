import { InputError } from '../../../core/errors';
import { isMissingWord } from '../../../core/graph/column-inference';
import { WEIGHT } from '../../../core/graph/graph';
import { quoted } from '../../line-error';
import type { Row, RowVisitor } from '../../rows/row';
import { numberIn } from './cell-readers';
import { matrixNodes } from '../guess/kind';
import type { TablePlan } from '../guess/plan';
import type { TableImport } from './table-import';

function weightIn(row: Row, cell: number, plan: TablePlan): number {
  const weight = row.isEmpty(cell) ? 0 : numberIn(row, cell, plan);
  if (!Number.isNaN(weight)) return weight;
  const text = row.text(cell);
  if (/^(true|x)$/i.test(text)) return 1;
  if (/^(false|-)$/i.test(text) || (isMissingWord(text) && !/[!?]$/.test(text))) return 0;
  throw new InputError(`${quoted(text)} in column ${cell + 1} of the matrix is not a number.`);
}

/** The ids of a matrix's columns. A name that differs from its row's only in letter case is that row's. */
function matrixColumns({ header, hasRowNames, names, body, endSpaces }: TablePlan): readonly string[] {
  const rowName = (at: number): string | undefined => (hasRowNames && !endSpaces ? body[at]?.text(0) : undefined);
  const first = hasRowNames ? 1 : 0;
  if (!header) return names.slice(first).map((_, at) => rowName(at) ?? String(at + 1));
  return matrixNodes(header.slice(first), rowName(0)).map((name, at) =>
    rowName(at)?.toLowerCase() === name.toLowerCase() ? rowName(at)! : name,
  );
}

export function matrixRows({ plan, builder, report }: TableImport): RowVisitor {
  const first = plan.hasRowNames ? 1 : 0;
  const width = plan.names.length;
  const [rowSpace, columnSpace] = plan.endSpaces ?? [];
  const targets = matrixColumns(plan).map((name) => builder.ids.add((columnSpace?.prefix ?? '') + name));
  const weights = builder.edges.column(WEIGHT);
  builder.directed = !rowSpace;
  let rows = 0;
  return (row) => {
    if (row.width > width) throw new InputError(`the row has ${row.width} cells, and the matrix ${width} columns.`);
    if (plan.hasRowNames && row.isEmpty(0)) throw new InputError('the row of the matrix has no name.');
    const name = plan.hasRowNames ? row.text(0) : String(rows + 1);
    const source = rowSpace || plan.hasRowNames ? builder.ids.add((rowSpace?.prefix ?? '') + name) : targets[rows];
    rows++;
    if (!rowSpace && source >= targets.length)
      report.notice('A row of the matrix has a name that no column has, and is a further node.', row.line);
    if (source === undefined)
      throw new InputError(
        'the matrix has more rows than columns, and its rows have no names. If they are another kind of node, say that it is two-mode.',
      );
    for (let cell = first; cell < row.count && cell < width; cell++) {
      const weight = weightIn(row, cell, plan);
      if (weight !== 0) weights.setNumber(builder.addEdge(source, targets[cell - first]), weight);
    }
  };
}
