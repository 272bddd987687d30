import { atLine } from '../line-error';
import type { Row, RowVisitor } from '../rows/row';
import { startsAsComment } from './comments';
import type { Sample } from './plan';
import type { Table } from './table';

const SAMPLED_ROWS = 200;
/** Bounds the sample where rows are very long, or all comments. */
const SAMPLED_CELLS = 300_000;

/** Scans a table once: `begin` gets its first rows, and returns the visitor for the later ones that are not blank. */
export async function scanWithSample(table: Table, begin: (sample: Sample) => RowVisitor): Promise<void> {
  const rows: Row[] = [];
  let visit: RowVisitor | undefined;
  let dataRows = 0;
  let cells = 0;
  await table.scan((row) => {
    if (row.width === 0) return;
    if (visit) return visit(row);
    rows.push(row.copy());
    cells += row.count;
    if (!startsAsComment(row)) dataRows++;
    if (dataRows >= SAMPLED_ROWS || (cells >= SAMPLED_CELLS && rows.length > 3))
      visit = begin({ rows, isWhole: false });
  });
  if (!visit) begin({ rows, isWhole: true });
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
