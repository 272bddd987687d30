import { InputError } from '../../../core/errors';
import type { Row } from '../../rows/row';
import { BLANKS } from '../../rows/row-splitter';
import { commonest, type Cells } from '../model/cells';
import {
  findComments,
  hintsIn,
  lastComment,
  startsAsComment,
  type Comments,
  type Hints,
  type LastComment,
} from './comments';
import { toChange } from './guess-notices';
import { countTitleRows, isHeader, MOST_TITLE_ROWS } from './header';
import type { TableSample } from './sample';
import type { TableRequest } from '../model/table';

/** A sample without its comments and its title. */
export interface TrimmedSample {
  readonly rows: readonly Row[];
  /** The same rows, without the empty cells at their ends. */
  readonly cells: Cells;
  readonly skipRows: number;
  readonly comments: Comments;
  readonly lastComment?: LastComment;
  readonly hints: Hints;
  readonly notices: readonly string[];
}

/** A table that was copied from a page of Markdown stands between two. */
export function isCodeFence(row: Row): boolean {
  return row.count === 1 && /^```\w*$/.test(row.text(0));
}

/** The number of rows above a header that starts with #, which has a name for each column where they have gaps. */
function rowsAboveMarkedHeader(sample: readonly Row[], width: number): number | undefined {
  const top = sample.slice(0, MOST_TITLE_ROWS).filter((row) => !isCodeFence(row));
  const isFull = (row: Row): boolean => row.count === width && !row.texts().includes('');
  const at = top.findIndex(isFull);
  if (at < 1 || width < 2 || !startsAsComment(top[at]) || !isHeader([top[at].texts(), top[at + 1]?.texts() ?? []]))
    return undefined;
  return top.slice(0, at).filter((row) => !startsAsComment(row)).length || undefined;
}

function countTitles(rows: readonly Row[], cells: Cells, width: number, isParted: boolean): number {
  const count = countTitleRows(cells);
  // A header is longer than the rows below if its last columns are empty.
  const isHeaderOfEmptyColumns =
    count === 1 && isParted && width > 2 && rows[0].width === width && !cells[0].includes('');
  return isHeaderOfEmptyColumns && cells[1].length < width ? 0 : count;
}

export function trimSample({ table, options }: TableRequest, sample: TableSample): TrimmedSample {
  const comments = findComments(sample.rows, table);
  const width = commonest(sample.rows.map((row) => row.count));
  const isParted = table.separator !== undefined && table.separator !== BLANKS;
  const aboveHeader = isParted ? rowsAboveMarkedHeader(sample.rows, width) : undefined;
  const marked =
    aboveHeader === undefined ? undefined : sample.rows.find((row) => startsAsComment(row) && row.width === width);
  const rows = sample.rows.filter((row) => !comments.isComment(row) && !isCodeFence(row) && row !== marked);
  const cells = rows.map((row) => row.texts().slice(0, row.width));
  const hints = hintsIn(comments);
  const mayHaveTitle = !table.hasSchema && !hints.fromNetworkX && options.kind !== 'neighbours';
  const skipRows = options.skipRows ?? (mayHaveTitle ? (aboveHeader ?? countTitles(rows, cells, width, isParted)) : 0);
  if (skipRows >= rows.length)
    throw new InputError(rows.length > 0 ? 'no rows are left below those skipped.' : 'there are no rows of data.');
  const [after, before] = [rows[skipRows - 1]?.line ?? 0, rows[skipRows].line];
  const above = sample.rows.filter((row) => row.line > after && row.line < before && !isCodeFence(row));
  const isTitled = options.skipRows === undefined && skipRows > 0 && !/^sep=/i.test(cells[skipRows - 1][0]);
  const title = `What is above line ${marked?.line ?? before} was taken for a title and left out. ${toChange('--skip-rows')}`;
  return {
    skipRows,
    comments,
    lastComment:
      lastComment(above, table) ??
      lastComment(
        sample.rows.filter((row) => row.line < rows[0].line && !isCodeFence(row)),
        table,
      ),
    hints,
    notices: isTitled ? [title] : [],
    rows: rows.slice(skipRows),
    cells: cells.slice(skipRows),
  };
}
