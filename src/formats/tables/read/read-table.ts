import { EdgeQueue } from '../../../core/graph/edge-queue';
import type { Graph } from '../../../core/graph/graph';
import { GraphBuilder } from '../../../core/graph/graph-builder';
import { DECIMAL_COMMA } from '../../../core/graph/number-text';
import { ImportReport } from '../../import-report';
import { visitAtLine, type Row, type RowVisitor } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import type { Visitors } from '../../rows/scan-rows';
import { warningsAbout, refuseProse } from './warnings';
import { removeGuards } from '../model/formula-guard';
import { planOf, type TablePlan } from '../guess/plan';
import type { TableImport } from './table-import';
import { edgePairs, ROW_READERS } from './row-readers';
import { scanWithSample } from '../guess/sample';
import type { TableRequest } from '../model/table';

/** Files that were joined end to end repeat their header. */
function repeatsHeader(row: Row, header: readonly string[]): boolean {
  if (row.ends[0] - row.starts[0] !== header[0].length || row.count !== header.length) return false;
  return (
    (header[0] === '' || row.bytes[row.starts[0]] === header[0].charCodeAt(0)) &&
    header.every((name, cell) => row.text(cell) === name)
  );
}

/** A table that was copied from a page of Markdown ends with one. */
function isCodeFence(row: Row): boolean {
  return row.count === 1 && row.text(0) === '```';
}

function dataVisitor(tableImport: TableImport): RowVisitor {
  const { plan, table, report } = tableImport;
  const read = ROW_READERS[plan.kind](tableImport);
  const mayRepeat = plan.kind !== 'matrix' && !table.hasSchema ? plan.header : undefined;
  const isCsv = table.format === 'CSV';
  return (row) => {
    if (row.width === 0 || isCodeFence(row)) return;
    if (plan.comments.isComment(row)) {
      if (table.separator !== BLANKS && row.count === plan.names.length)
        report.notice('A row that starts as a comment does was left out.', row.line);
    } else if (mayRepeat && repeatsHeader(row, mayRepeat)) {
      report.notice('A row that repeats the header was left out.', row.line);
    } else {
      if (isCsv) removeGuards(row);
      read(row);
    }
  };
}

/** Reads the rows of the sample, and returns the visitors for the rest. */
function begin(request: TableRequest, plan: TablePlan, into: Omit<TableImport, 'table' | 'plan'>): Visitors {
  const { report } = into;
  refuseProse(request, plan);
  for (const notice of plan.notices) report.notice(notice);
  if (plan.numberStyles[0] === DECIMAL_COMMA && !request.options.decimal) {
    report.notice(`Numbers were read with ${DECIMAL_COMMA.description}.`);
  }
  const tableImport = { table: request.table, plan, ...into };
  const row = dataVisitor(tableImport);
  for (const unread of plan.unread) visitAtLine(unread, row);
  return { row, pairs: edgePairs(tableImport) };
}

export async function readTable(
  request: TableRequest,
  report: ImportReport,
): Promise<{ graph: Graph; plan: TablePlan }> {
  const builder = new GraphBuilder();
  const queue = new EdgeQueue(builder);
  let plan!: TablePlan;
  await scanWithSample(
    request.table,
    (sample) => {
      plan = planOf(request, sample);
      return begin(request, plan, { builder, queue, report });
    },
    report.notice,
  );
  queue.flush();
  const graph = builder.finish(report.notice);
  for (const warning of warningsAbout(graph, plan)) report.notice(warning);
  return { graph, plan };
}

/** Reads the sample alone, and throws what reading the table would throw there. */
export function tryPlan(request: TableRequest, plan: TablePlan): void {
  const builder = new GraphBuilder();
  begin(request, plan, { builder, queue: new EdgeQueue(builder), report: new ImportReport() });
}
