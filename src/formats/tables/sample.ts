import { atLine } from '../line-error';
import type { Row, RowVisitor } from '../rows/row';
import type { Visitors } from '../rows/scan-rows';
import { startsAsComment } from './comments';
import type { Sample } from './plan';
import type { Table } from './table';

const SAMPLED_ROWS = 200;
/** Bounds the sample where rows are very long, or all comments. */
const SAMPLED_CELLS = 300_000;

/** Scans a table once: `begin` gets its first rows that are not blank, and returns the visitors for the rest. */
export async function scanWithSample(table: Table, begin: (sample: Sample) => Visitors): Promise<void> {
  const rows: Row[] = [];
  let dataRows = 0;
  let cells = 0;
  const keep: RowVisitor = (row) => {
    if (row.width === 0) return;
    rows.push(row.copy());
    cells += row.count;
    if (!startsAsComment(row)) dataRows++;
    const isEnough = dataRows >= SAMPLED_ROWS || (cells >= SAMPLED_CELLS && rows.length > 3);
    if (isEnough) Object.assign(visitors, begin({ rows, isWhole: false }));
  };
  const visitors: Visitors = { row: keep };
  await table.scan(visitors);
  if (visitors.row === keep) begin({ rows, isWhole: true });
}

/** Visits rows of a sample as a scan would, so that an error gets its own row's line. */
export function replay(rows: readonly Row[], visit: RowVisitor): void {
  for (const row of rows) {
    try {
      visit(row);
    } catch (error) {
      throw atLine(error, row.line);
    }
  }
}
