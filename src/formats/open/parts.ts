import { InputError } from '../../core/errors';
import type { ImportOptions, TableOptions } from '../../core/graph/import-options';
import type { GraphFormat, Source } from '../graph-format';
import type { ImportReport } from '../import-report';
import type { FileContent } from '../input/contents';
import { textSource } from '../input/text-source';
import { isKonectList, konectList } from '../konect-names';
import { quoted } from '../line-error';
import { READERS, TEXT_TABLE_ENDINGS } from '../readers';
import type { SourceTable } from '../tables/model/table';
import type { Sheet } from '../tables/sources/sheets';
import { refuseUnreadFormat } from './unread-formats';

/** Something that can be read into a graph. A workbook has one for each sheet, and any other content has one. */
export type Part = { readonly table: SourceTable } | { readonly format: GraphFormat; readonly source: Source };

export function tableOptionsFor(name: string, { table, tables }: ImportOptions): TableOptions {
  const own = tables && Object.hasOwn(tables, name) ? tables[name] : {};
  return { ...table, ...own, columns: { ...table?.columns, ...own.columns } };
}

export function endingOf(name: string): string {
  return /\.(\w+)$/.exec(name.toLowerCase().replace(/\.(gz|zip|bz2|xz|zst)$/, ''))?.[1] ?? '';
}

function namedFormat(wanted: string): GraphFormat | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/\W/g, '');
  const format = READERS.find(({ name, endings }) => plain(name) === plain(wanted) || endings.includes(plain(wanted)));
  if (format || TEXT_TABLE_ENDINGS.includes(plain(wanted))) return format;
  const choices = [...READERS.map(({ endings }) => endings[0]), 'csv', 'tsv', 'edges'].join(', ');
  throw new InputError(`there is no format ${quoted(wanted)}. Choose from ${choices}.`);
}

async function textPart(source: Source): Promise<Part> {
  const { name, head, options } = source;
  const ending = endingOf(name);
  const isNamed = options.format !== undefined;
  if (!isNamed && isKonectList(source)) return { format: konectList, source };
  let format = isNamed ? namedFormat(options.format!) : READERS.find((reader) => reader.recognises(head, ending));
  if (format) return { format, source };
  const { isRegularTable, textTable } = await import('../tables/sources/text-table');
  if (!isNamed && !isRegularTable(head)) {
    // A broken file is best explained by the reader that it was meant for.
    format = READERS.find(({ endings }) => endings.includes(ending));
    if (format) return { format, source };
  }
  if (!isNamed && !tableOptionsFor(name, options).kind) refuseUnreadFormat(head);
  return { table: textTable(source, tableOptionsFor(name, options).separator) };
}

export async function partsOf(content: FileContent, options: ImportOptions, report: ImportReport): Promise<Part[]> {
  const { name } = content;
  const tablesOf = async (format: string, sheets: Sheet[]): Promise<Part[]> => {
    const { sheetTables } = await import('../tables/sources/sheets');
    return (await sheetTables(name, format, sheets, tableOptionsFor(name, options).sheet)).map((table) => ({ table }));
  };
  switch (content.kind) {
    case 'text':
      if (content.notice) report.notice(content.notice);
      return [await textPart(await textSource(name, content.bytes, options, report))];
    case 'parquet':
      return [
        { table: (await import('../tables/sources/parquet')).parquetTable(name, content.bytes, content.onProgress) },
      ];
    case 'arrow':
      return [{ table: (await import('../tables/sources/arrow')).arrowTable(name, content.bytes, content.onProgress) }];
    case 'xlsx':
      return tablesOf('Excel', await (await import('../tables/sources/workbook')).excelSheets(content.entries));
    case 'ods':
      return tablesOf('ODS', await (await import('../tables/sources/ods')).odsSheets(content.entries));
  }
}
