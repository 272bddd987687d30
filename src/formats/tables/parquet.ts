import { parquetMetadata, parquetRead, parquetSchema, type ColumnData, type FileMetaData } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { InputError } from '../../core/errors';
import { checkLimit } from '../../core/graph/limits';
import { float32Text } from '../output/float32-text';
import { Row, type RowVisitor } from '../rows/row';
import { dateText } from './date-text';
import { checkPages } from './parquet-pages';
import type { Table } from './table';

const ROWS_PER_REPORT = 1 << 15;
/** Where pandas keeps a frame's index. */
const INDEX_COLUMN = '__index_level_0__';

function damaged(error: unknown): never {
  // The library's own errors say what is wrong; the others only say where it stumbled.
  const detail = error instanceof Error && error.name === 'Error' ? ` (${error.message.slice(0, 100)})` : '';
  throw new InputError(`the Parquet file is damaged, or uses a feature that is not supported${detail}.`);
}

function textOf(value: unknown, isFloat32: boolean): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '';
  if (typeof value === 'number' && isFloat32) return float32Text(value);
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return dateText(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  return JSON.stringify(value, (_, part) =>
    typeof part !== 'bigint' ? part : Number.isSafeInteger(Number(part)) ? Number(part) : String(part),
  );
}

/** The columns of one row group, which is as much as is held unpacked at a time. */
async function readGroup(
  file: ArrayBuffer,
  metadata: FileMetaData,
  rowStart: number,
  rowEnd: number,
): Promise<Map<string, ArrayLike<unknown>>> {
  const pieces: ColumnData[] = [];
  await parquetRead({ file, metadata, compressors, rowStart, rowEnd, onChunk: (piece) => pieces.push(piece) }).catch(
    damaged,
  );
  const columns = new Map<string, unknown[]>();
  for (const { columnName, columnData, rowStart: start } of pieces) {
    const values = columns.get(columnName) ?? new Array<unknown>(rowEnd - rowStart);
    for (let at = 0; at < columnData.length; at++) values[start - rowStart + at] = columnData[at];
    columns.set(columnName, values);
  }
  return columns;
}

function describe(file: ArrayBuffer): { metadata: FileMetaData; fields: { name: string; type?: string }[] } {
  try {
    const metadata = parquetMetadata(file);
    checkPages(file, metadata);
    const fields = parquetSchema(metadata).children.map(({ element }) => element);
    return {
      metadata,
      fields: fields.sort((a, b) => Number(b.name === INDEX_COLUMN) - Number(a.name === INDEX_COLUMN)),
    };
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
  const row = new Row();
  row.line = 1;
  for (const { name } of fields) row.pushText(name === INDEX_COLUMN ? '' : name, false);
  visit(row);
  let start = 0;
  for (const group of metadata.row_groups) {
    const rows = Number(group.num_rows);
    const byName = await readGroup(file, metadata, start, start + rows);
    const columns = fields.map(({ name }) => byName.get(name) ?? []);
    for (let at = 0; at < rows; at++) {
      if (at % ROWS_PER_REPORT === 0) onProgress((start + at) / Number(metadata.num_rows));
      row.count = 0;
      row.line++;
      columns.forEach((values, column) =>
        row.pushText(textOf(values[at], fields[column].type === 'FLOAT'), typeof values[at] === 'string'),
      );
      visit(row);
    }
    start += rows;
  }
}

export function parquetTable(name: string, bytes: Buffer, onProgress: (fraction: number) => void): Table {
  return {
    name,
    format: 'Parquet',
    hasSchema: true,
    scan: (visitors) => scanParquet(bytes, onProgress, (row) => visitors.row(row)),
  };
}
