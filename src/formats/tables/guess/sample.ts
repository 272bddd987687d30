import { InputError } from '../../../core/errors';
import type { Row, RowVisitor } from '../../rows/row';
import type { Visitors } from '../../rows/scan-rows';
import { startsAsComment } from './comments';
import { namesRoles } from './header';
import type { NoticeSink, SourceTable } from '../model/table';

/** The first rows of a table that are not blank. */
export interface TableSample {
  readonly rows: readonly Row[];
  readonly isWhole: boolean;
}

/** Telling the ends among three or more columns takes enough rows for nodes to come again. */
const SAMPLED_ROWS = { ofPairs: 200, ofMore: 1000 };
/** Bounds the sample where rows are very long, or all comments. */
const SAMPLED_CELLS = 300_000;

function emptyCellsBefore(row: Row): number {
  let count = 0;
  while (count < row.count && row.isEmpty(count)) count++;
  return count;
}

/** People start a sheet at B2. Where columns are told by their places, the empty ones on the left must not count. */
function beginAtMargin(sample: TableSample, begin: (sample: TableSample) => Visitors): Visitors {
  const margin = sample.rows.reduce((least, row) => Math.min(least, emptyCellsBefore(row)), Infinity);
  if (margin === 0 || sample.rows.length < 2 || sample.rows.some((row) => namesRoles(row.texts())))
    return begin(sample);
  for (const row of sample.rows) row.dropFirst(margin);
  const visit = begin(sample).row;
  return {
    row(row) {
      if (emptyCellsBefore(row) < Math.min(margin, row.count))
        throw new InputError('there is a value to the left of the table.');
      row.dropFirst(margin);
      visit(row);
    },
  };
}

/** Scans a table once: `begin` gets its first rows that are not blank, and returns the visitors for the rest. */
export async function scanWithSample(
  table: SourceTable,
  begin: (sample: TableSample) => Visitors,
  notice?: NoticeSink,
): Promise<void> {
  const rows: Row[] = [];
  let dataRows = 0;
  let cells = 0;
  const keep: RowVisitor = (row) => {
    if (row.width === 0) return;
    rows.push(row.copy());
    cells += row.count;
    if (!startsAsComment(row)) dataRows++;
    const wanted = row.count > 2 ? SAMPLED_ROWS.ofMore : SAMPLED_ROWS.ofPairs;
    const isEnough = dataRows >= wanted || (cells >= SAMPLED_CELLS && rows.length > 3);
    if (isEnough) Object.assign(visitors, beginAtMargin({ rows, isWhole: false }, begin));
  };
  const visitors: Visitors = { row: keep };
  await table.scan(visitors, notice);
  if (visitors.row === keep) beginAtMargin({ rows, isWhole: true }, begin);
}
