import type { ArchiveEntry } from '../../input/contents';
import { Row, visitAtLine, type RowVisitor } from '../../rows/row';
import type { NoticeSink } from '../model/table';
import type { Sheet } from './sheets';
import { numberText } from './workbook-numbers';
import { isTrue, openWorkbook, readPart, unescapeCell, type Workbook } from './workbook-parts';

// The libraries for xlsx hold a whole sheet as objects, where this streams one with a million rows.

const UNCALCULATED =
  'A formula may have no saved result, and was read as empty or 0. Open and save the workbook in a spreadsheet to have it.';

/** 0 for "A7", 26 for "AA7". */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of /^[A-Z]{1,3}/.exec(reference)?.[0] ?? '') column = column * 26 + letter.charCodeAt(0) - 64;
  return column - 1;
}

function cellText(value: string, { t: type = 'n', s: style }: Record<string, string>, workbook: Workbook): string {
  if (value === '' || type === 'e') return '';
  if (type === 's') return workbook.strings[Number(value)] ?? '';
  if (type === 'b') return String(isTrue(value));
  if (type !== 'n') return unescapeCell(value);
  return numberText(value, workbook.looks[Number(style ?? 0)], workbook.epoch);
}

async function scanSheet(
  part: ArchiveEntry,
  workbook: Workbook,
  visit: RowVisitor,
  notice?: NoticeSink,
): Promise<void> {
  const row = new Row();
  let cell: Record<string, string> = {};
  let value = '';
  let inValue = false;
  let isFormula = false;
  await readPart(part, {
    open(name, attributes) {
      inValue = name === 'v' || name === 't';
      if (name === 'c') [cell, value, isFormula] = [attributes, '', false];
      isFormula ||= name === 'f';
      if (name !== 'row') return;
      row.count = 0;
      row.line = Math.max(Number(attributes.r) || 0, row.line + 1);
    },
    text(text) {
      if (inValue) value += text;
    },
    close(name) {
      inValue = false;
      if (name === 'c') {
        const lacksResult = value === '' ? cell.t !== 'str' : value === '0' && workbook.isUncalculated;
        if (isFormula && lacksResult) notice?.(UNCALCULATED, row.line);
        for (const column = columnOf(cell.r ?? ''); row.count < column;) row.pushText('', false);
        row.pushText(cellText(value, cell, workbook).trim(), false);
      }
      if (name === 'row') visitAtLine(row, visit);
    },
  });
}

export async function excelSheets(entries: readonly ArchiveEntry[]): Promise<Sheet[]> {
  const workbook = await openWorkbook(entries);
  return workbook.sheets.map(({ name, isHidden, part }) => ({
    name,
    isHidden,
    scan: (visit, notice) => scanSheet(part, workbook, visit, notice),
  }));
}
