import { parquetMetadata, parquetRead, parquetSchema, type ColumnData, type FileMetaData } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { checkLimit } from '../../../core/graph/limits';
import type { RowVisitor } from '../../rows/row';
import { ColumnRows, damagedFile, indexFirst, type TypedColumn } from './column-rows';
import { checkColumns, checkPages } from './parquet-pages';
import { DATE_PARSERS, takeOverSpelling } from './parquet-values';
import type { SourceTable } from '../model/table';

function damaged(error: unknown): never {
  throw damagedFile('Parquet', error);
}

/** The columns of one row group, which is as much as is held unpacked at a time. */
async function readGroup(
  file: ArrayBuffer,
  metadata: FileMetaData,
  rowStart: number,
  rowEnd: number,
): Promise<Map<string, ArrayLike<unknown>>> {
  const pieces: ColumnData[] = [];
  const onChunk = (piece: ColumnData): void => void pieces.push(piece);
  await parquetRead({
    file,
    metadata,
    compressors,
    parsers: DATE_PARSERS,
    utf8: false,
    rowStart,
    rowEnd,
    onChunk,
  }).catch(damaged);
  const columns = new Map<string, unknown[]>();
  for (const { columnName, columnData, rowStart: start } of pieces) {
    const values = columns.get(columnName) ?? new Array<unknown>(rowEnd - rowStart);
    for (let at = 0; at < columnData.length; at++) values[start - rowStart + at] = columnData[at];
    columns.set(columnName, values);
  }
  return columns;
}

function describe(file: ArrayBuffer): { metadata: FileMetaData; fields: TypedColumn[] } {
  try {
    const metadata = parquetMetadata(file);
    checkColumns(metadata);
    checkPages(file, metadata);
    const fields = parquetSchema(metadata).children.map(({ element }) => ({
      name: element.name,
      spell: takeOverSpelling(element),
    }));
    return { metadata, fields: indexFirst(fields) };
  } catch (error) {
    return damaged(error);
  }
}

async function scanParquet(bytes: Buffer, onProgress: (fraction: number) => void, visit: RowVisitor): Promise<void> {
  const file = bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length) as ArrayBuffer;
  const { metadata, fields } = describe(file);
  checkLimit(
    'edges',
    metadata.row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0),
  );
  const rows = new ColumnRows(fields, Number(metadata.num_rows), visit, onProgress);
  let start = 0;
  for (const group of metadata.row_groups) {
    const count = Number(group.num_rows);
    const byName = await readGroup(file, metadata, start, (start += count));
    const columns = fields.map(({ name }) => byName.get(name) ?? []);
    rows.add(count, (column, row) => columns[column][row]);
  }
}

export function parquetTable(name: string, bytes: Buffer, onProgress: (fraction: number) => void): SourceTable {
  return {
    name,
    format: 'Parquet',
    hasSchema: true,
    scan: (visitors) => scanParquet(bytes, onProgress, (row) => visitors.row(row)),
  };
}
