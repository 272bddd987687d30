import { InputError } from '../../core/errors';
import type { Graph } from '../../core/graph/graph';
import { GraphBuilder } from '../../core/graph/graph-builder';
import { DECIMAL_COMMA } from '../../core/graph/number-text';
import { ImportReport } from '../import-report';
import { LineError } from '../line-error';
import type { Row, RowVisitor } from '../rows/row';
import { BLANKS } from '../rows/row-splitter';
import { commonest, looksNumeric } from './cells';
import { removeGuards } from './formula-guard';
import { planOf, type Plan, type TableRequest } from './plan';
import { ROW_READERS, type Reading } from './row-readers';
import { replay, scanWithSample } from './sample';

/** Any text splits at its spaces, so a list of words has to be regular to pass for edges. */
function refuseProse({ table, options }: TableRequest, { body, header, kind }: Plan): void {
  if (kind !== 'edges' || header || options.kind || table.dictionaries) return;
  if (body.every((row) => row.width < 2))
    throw new InputError('this is no known graph format: no row names two nodes.');
  if (table.separator !== BLANKS) return;
  const width = commonest(body.map((row) => row.count));
  const isWordy = (row: Row): boolean => !row.texts().slice(2).every(looksNumeric);
  const odd = body.find((row) => (row.count !== width || width > 4) && isWordy(row) && !looksNumeric(row.text(0)));
  if (odd) {
    throw new LineError(
      odd.line,
      `this is no known graph format. As an edge list, it has ${odd.count} words where two nodes should be; names with spaces need quotes, commas or tabs.`,
    );
  }
}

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
  let plan!: Plan;
  await scanWithSample(table, (sample) => {
    plan = planOf(request, sample);
    refuseProse(request, plan);
    for (const notice of plan.notices) report.notice(notice);
    if (plan.numberStyles[0] === DECIMAL_COMMA && !request.options.decimal)
      report.notice(`Numbers were read with ${DECIMAL_COMMA.description}.`);
    const visit = dataVisitor({ table, plan, builder, report });
    const firstLine = plan.body[0]?.line ?? Infinity;
    replay(
      sample.rows.filter((row) => row.line >= firstLine),
      visit,
    );
    return visit;
  });
  return { graph: builder.finish(report.notice), plan };
}

/** Reads the sample alone, and throws what reading the table would throw there. */
export function tryPlan(request: TableRequest, plan: Plan): void {
  refuseProse(request, plan);
  replay(
    plan.body,
    dataVisitor({ table: request.table, plan, builder: new GraphBuilder(), report: new ImportReport() }),
  );
}
