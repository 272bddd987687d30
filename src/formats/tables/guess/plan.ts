import { DECIMAL_COMMA, GROUPED_THOUSANDS, PLAIN_NUMBERS, type NumberStyle } from '../../../core/graph/number-text';
import type { Row } from '../../rows/row';
import type { Cells } from '../model/cells';
import { trimSample, type TrimmedSample } from './trim';
import { layoutOf } from './layout';
import type { TableLayout } from './table-layout';
import type { TableSample } from './sample';
import type { TableRequest } from '../model/table';

/** How to read a table: what the user said, and for the rest what its first rows show. */
export interface TablePlan extends TableLayout, Pick<TrimmedSample, 'skipRows' | 'comments' | 'hints'> {
  /** The rows of the sample below the header, comments too. */
  readonly unread: readonly Row[];
  readonly numberStyles: readonly NumberStyle[];
  readonly notices: readonly string[];
}

function numberStylesOf({ table, options }: TableRequest, body: Cells): NumberStyle[] {
  if (options.decimal) return [options.decimal === ',' ? DECIMAL_COMMA : GROUPED_THOUSANDS];
  const shows = (pattern: RegExp): boolean => body.some((row) => row.some((text) => pattern.test(text)));
  const commaIsDecimal = shows(/^-?[\d.]*\d,(\d{1,2}|\d{4,})$|^-?0,\d+$/);
  if (table.separator === ';' && commaIsDecimal) return [DECIMAL_COMMA, PLAIN_NUMBERS];
  const prefersComma = table.separator === ';' || commaIsDecimal;
  return [PLAIN_NUMBERS, ...(prefersComma ? [DECIMAL_COMMA, GROUPED_THOUSANDS] : [GROUPED_THOUSANDS, DECIMAL_COMMA])];
}

export function planOf(request: TableRequest, sample: TableSample): TablePlan {
  const trimmed = trimSample(request, sample);
  const layout = layoutOf(request, trimmed, sample.isWhole);
  const { rows, skipRows, comments, hints } = trimmed;
  const firstLine = layout.body.length < rows.length ? rows[0].line + 1 : rows[0].line;
  const unread = sample.rows.filter((row) => row.line >= firstLine);
  const notices = [...trimmed.notices, ...(layout.notices ?? [])];
  return {
    ...layout,
    skipRows,
    comments,
    hints,
    unread,
    notices,
    numberStyles: numberStylesOf(request, trimmed.cells),
  };
}
