import type { Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { DECIMAL_COMMA } from '../../core/graph/number-text';
import { ImportReport } from '../import-report';
import type { Row, RowVisitor } from '../rows/row';
import { BLANKS } from '../rows/row-splitter';
import { doubtsAbout, refuseProse } from './doubts';
import { EdgeQueue } from './edge-queue';
import { removeGuards } from './formula-guard';
import { planOf, type Plan, type TableRequest } from './plan';
import type { Reading } from './reading';
import { ROW_READERS } from './row-readers';
import { replay, scanWithSample } from './sample';

/** Files that were joined end to end repeat their header. */
function repeatsHeader(row: Row, header: readonly string[]): boolean {
  if (row.ends[0] - row.starts[0] !== header[0].length || row.count !== header.length) return false;
  return (
    (header[0] === '' || row.bytes[row.starts[0]] === header[0].charCodeAt(0)) &&
    header.every((name, cell) => row.text(cell) === name)
  );
}

function dataVisitor(reading: Reading): RowVisitor {
  const { plan, table, report } = reading;
  const read = ROW_READERS[plan.kind](reading);
  const mayRepeat = plan.kind !== 'matrix' && !table.hasSchema ? plan.header : undefined;
  const isCsv = table.format === 'CSV';
  return (row) => {
    if (row.width === 0) return;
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

export async function readTable(request: TableRequest, report: ImportReport): Promise<{ graph: Graph; plan: Plan }> {
  const { table } = request;
  const builder = new GraphBuilder();
  const queue = new EdgeQueue(builder);
  let plan!: Plan;
  await scanWithSample(table, (sample) => {
    plan = planOf(request, sample);
    refuseProse(request, plan);
    for (const notice of plan.notices) report.notice(notice);
    if (plan.numberStyles[0] === DECIMAL_COMMA && !request.options.decimal)
      report.notice(`Numbers were read with ${DECIMAL_COMMA.description}.`);
    const visit = dataVisitor({ table, plan, builder, report, queue });
    const firstLine = plan.body[0]?.line ?? Infinity;
    replay(
      sample.rows.filter((row) => row.line >= firstLine),
      visit,
    );
    const { source, target } = plan.roles;
    const takesPairs = source === 0 && target === 1 && !plan.hints.bipartite;
    return { row: visit, pairs: takesPairs ? (pairs) => queue.addPairs(pairs) : undefined };
  });
  queue.flush();
  const graph = builder.finish(report.notice);
  for (const doubt of doubtsAbout(graph, plan)) report.notice(doubt);
  return { graph, plan };
}

/** Reads the sample alone, and throws what reading the table would throw there. */
export function tryPlan(request: TableRequest, plan: Plan): void {
  refuseProse(request, plan);
  const builder = new GraphBuilder();
  const report = new ImportReport();
  replay(plan.body, dataVisitor({ table: request.table, plan, builder, report, queue: new EdgeQueue(builder) }));
}
