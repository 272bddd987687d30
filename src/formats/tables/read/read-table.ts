import { APOSTROPHE, BACKSLASH } from '../../../core/graph/characters';
import { EdgeQueue } from '../../../core/graph/edge-queue';
import type { Graph } from '../../../core/graph/graph';
import { GraphBuilder } from '../../../core/graph/graph-builder';
import { DECIMAL_COMMA } from '../../../core/graph/number-text';
import { ImportReport } from '../../import-report';
import { visitAtLine, type Row, type RowVisitor } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import type { Visitors } from '../../rows/scan-rows';
import { refuseOtherText } from './refusals';
import { warningsAbout } from './warnings';
import { removeGuards } from '../model/formula-guard';
import { planOf, type TablePlan } from '../guess/plan';
import type { TableImport } from './table-import';
import { edgePairs, ROW_READERS } from './row-readers';
import { isCodeFence } from '../guess/trim';
import { scanWithSample } from '../guess/sample';
import type { SourceTable, TableRequest } from '../model/table';

const CAPITAL_N = 0x4e;
/** A trial ends after so many rows, or so many cells. */
const TRIAL = { rows: 100_000, cells: 1_000_000 };

class TrialEnded extends Error {}

export interface ReadTable {
  graph: Graph;
  plan: TablePlan;
  /** Whether a trial stopped before the end. */
  isPartial: boolean;
}

/** Files that were joined end to end repeat their header. */
function repeatsHeader(row: Row, header: readonly string[]): boolean {
  if (row.ends[0] - row.starts[0] !== header[0].length || row.count !== header.length) return false;
  return (
    (header[0] === '' || row.bytes[row.starts[0]] === header[0].charCodeAt(0)) &&
    header.every((name, cell) => row.text(cell) === name)
  );
}

/** The dumps of MySQL and PostgreSQL write a missing value as \N. */
function emptyNulls({ bytes, starts, ends, quoted, count }: Row): void {
  for (let cell = 0; cell < count; cell++) {
    const start = starts[cell];
    if (bytes[start] === BACKSLASH && bytes[start + 1] === CAPITAL_N && ends[cell] === start + 2 && !quoted[cell])
      ends[cell] = start;
  }
}

/** Whether a row may hold a rare byte. Rows of text share their chunk, so one search of it does for thousands. */
function byteFinder({ separator }: SourceTable, byte: number): (row: Row) => boolean {
  let searched: Uint8Array | undefined;
  let isFound = true;
  return ({ bytes }) => {
    if (bytes === searched || separator === undefined) return isFound;
    searched = bytes;
    return (isFound = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(byte));
  };
}

function dataVisitor(tableImport: TableImport): RowVisitor {
  const { plan, table, report } = tableImport;
  const read = ROW_READERS[plan.kind](tableImport);
  const mayRepeat = table.hasSchema ? undefined : plan.writtenHeader;
  const mayHoldGuard = table.format === 'CSV' ? byteFinder(table, APOSTROPHE) : () => false;
  const mayHoldNull = table.hasSchema ? () => false : byteFinder(table, BACKSLASH);
  return (row) => {
    if (row.width === 0 || isCodeFence(row)) return;
    if (plan.comments.isComment(row)) {
      if (table.separator !== BLANKS && row.count === plan.names.length)
        report.notice('A row that starts as a comment does was left out.', row.line);
    } else if (mayRepeat && repeatsHeader(row, mayRepeat)) {
      report.notice('A row that repeats the header was left out.', row.line);
    } else {
      if (mayHoldGuard(row)) removeGuards(row);
      if (mayHoldNull(row)) emptyNulls(row);
      read(row);
    }
  };
}

/** Reads the rows of the sample, and returns the visitors for the rest. */
function begin(
  request: TableRequest,
  plan: TablePlan,
  into: Omit<TableImport, 'table' | 'options' | 'plan'>,
): Visitors {
  const { report } = into;
  refuseOtherText(request, plan);
  for (const notice of plan.notices) report.notice(notice);
  if (plan.numberStyles[0] === DECIMAL_COMMA && !request.options.decimal) {
    report.notice(`Numbers were read with ${DECIMAL_COMMA.description}.`);
  }
  const tableImport = { table: request.table, options: request.options, plan, ...into };
  const row = dataVisitor(tableImport);
  // Reading may change a row, and the plan's are looked at again.
  for (const unread of plan.unread) visitAtLine(unread.copy(), row);
  if (!request.isTrial) return { row, pairs: edgePairs(tableImport) };
  let rowsLeft = Math.min(TRIAL.rows, TRIAL.cells / plan.names.length) - plan.unread.length;
  return {
    row(next) {
      if (rowsLeft-- <= 0) throw new TrialEnded();
      row(next);
    },
  };
}

export async function readTable(request: TableRequest, report: ImportReport): Promise<ReadTable> {
  const builder = new GraphBuilder();
  const queue = new EdgeQueue(builder);
  let plan!: TablePlan;
  let isPartial = false;
  await scanWithSample(
    request.table,
    (sample) => {
      plan = planOf(request, sample);
      return begin(request, plan, { builder, queue, report });
    },
    report.notice,
  ).catch((error: unknown) => {
    if (!(error instanceof TrialEnded)) throw error;
    isPartial = true;
  });
  queue.flush();
  const graph = builder.finish(report.notice);
  for (const warning of warningsAbout(graph, plan)) report.notice(warning);
  return { graph, plan, isPartial };
}

/** Reads the sample alone, and throws what reading the table would throw there. */
export function tryPlan(request: TableRequest, plan: TablePlan): void {
  const builder = new GraphBuilder();
  begin(request, plan, { builder, queue: new EdgeQueue(builder), report: new ImportReport() });
}
