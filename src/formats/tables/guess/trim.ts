import { InputError } from '../../../core/errors';
import type { Row } from '../../rows/row';
import type { Cells } from '../model/cells';
import { findComments, hintsIn, type Comments, type Hints } from './comments';
import { toChange } from './guess-notices';
import { countTitleRows } from './header';
import type { TableSample } from './sample';
import type { TableRequest } from '../model/table';

/** A sample without its comments and its title. */
export interface TrimmedSample {
  readonly rows: readonly Row[];
  /** The same rows, without the empty cells at their ends. */
  readonly cells: Cells;
  readonly skipRows: number;
  readonly comments: Comments;
  readonly hints: Hints;
  readonly notices: readonly string[];
}

export function trimSample({ table, options }: TableRequest, sample: TableSample): TrimmedSample {
  const comments = findComments(sample.rows, table);
  const rows = sample.rows.filter((row) => !comments.isComment(row));
  const cells = rows.map((row) => row.texts().slice(0, row.width));
  const hints = hintsIn(comments);
  const mayHaveTitle = !table.hasSchema && !hints.fromNetworkX && options.kind !== 'neighbours';
  const skipRows = options.skipRows ?? (mayHaveTitle ? countTitleRows(cells) : 0);
  if (skipRows >= rows.length)
    throw new InputError(rows.length > 0 ? 'no rows are left below those skipped.' : 'there are no rows of data.');
  const isTitled = options.skipRows === undefined && skipRows > 0 && !/^sep=/i.test(cells[skipRows - 1][0]);
  const notices = isTitled
    ? [`What is above line ${rows[skipRows].line} was taken for a title and left out. ${toChange('--skip-rows')}`]
    : [];
  return { skipRows, comments, hints, notices, rows: rows.slice(skipRows), cells: cells.slice(skipRows) };
}
