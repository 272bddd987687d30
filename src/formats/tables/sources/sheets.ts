import { InputError } from '../../../core/errors';
import { quoted } from '../../line-error';
import type { RowVisitor } from '../../rows/row';
import type { NoticeSink, SourceTable } from '../model/table';

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** May be called again. */
  scan(visit: RowVisitor, notice?: NoticeSink): Promise<void>;
}

const SETTING_ROWS = 100;

class SettingsEnded extends Error {}

/** NodeXL states the direction among its metrics and in a hidden sheet of settings, as a name and then a value. */
async function statedDirection(sheets: readonly Sheet[]): Promise<boolean | undefined> {
  let directed: boolean | undefined;
  const visit: RowVisitor = (row) => {
    const value = /(?:^|\t)graph (?:type|directedness)\t(un)?directed(?:\t|$)/i.exec(row.texts().join('\t'));
    if (value) directed = !value[1];
    if (value || row.line > SETTING_ROWS) throw new SettingsEnded();
  };
  const settings = sheets.filter(({ name, isHidden }) => isHidden || /metrics|settings/i.test(name));
  for (const sheet of settings.sort((a, b) => Number(b.isHidden) - Number(a.isHidden))) {
    await sheet.scan(visit).catch((error: unknown) => {
      if (!(error instanceof SettingsEnded || error instanceof InputError)) throw error;
    });
    if (directed !== undefined) break;
  }
  return directed;
}

/** A table for each sheet that is on show, or for the one that is named. */
export async function sheetTables(
  name: string,
  format: string,
  all: readonly Sheet[],
  wanted?: string,
): Promise<SourceTable[]> {
  const sheets = all.filter((sheet) =>
    wanted === undefined ? !sheet.isHidden : sheet.name.toLowerCase() === wanted.toLowerCase(),
  );
  if (sheets.length === 0) {
    const names = all.map((sheet) => quoted(sheet.name)).join(', ');
    throw new InputError(
      wanted === undefined
        ? 'the workbook has no sheet.'
        : `there is no sheet ${quoted(wanted)}. The sheets are ${names}.`,
    );
  }
  const directed = await statedDirection(all);
  return sheets.map((sheet) => ({
    name: `${name}/${sheet.name}`,
    format,
    directed,
    scan: (visitors, notice) => sheet.scan((row) => visitors.row(row), notice),
  }));
}
