import { parquetMetadata, parquetRead, parquetSchema, type ColumnData, type FileMetaData } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { InputError } from '../../../core/errors';
import { checkLimit } from '../../../core/graph/limits';
import { Row, visitAtLine, type RowVisitor } from '../../rows/row';
import { checkColumns, checkPages } from './parquet-pages';
import { DATE_PARSERS, takeOverSpelling } from './parquet-values';
import type { SourceTable } from '../model/table';

interface ParquetColumn {
  readonly name: string;
  spell(value: unknown): string;
}

const ROWS_PER_REPORT = 1 << 15;
/** Where pandas keeps a frame's index. */
const INDEX_COLUMN = '__index_level_0__';

function damaged(error: unknown): never {
  // The library's own errors say what is wrong; the others only say where it stumbled.
  const isTelling = error instanceof Error && error.name === 'Error' && !/undefined|\[object /.test(error.message);
  const detail = isTelling ? ` (${error.message.slice(0, 100)})` : '';
  throw new InputError(`the Parquet file is damaged, or uses a feature that is not supported${detail}.`);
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

function describe(file: ArrayBuffer): { metadata: FileMetaData; fields: ParquetColumn[] } {
  try {
    const metadata = parquetMetadata(file);
    checkColumns(metadata);
    checkPages(file, metadata);
    const fields = parquetSchema(metadata).children.map(({ element }) => ({
      name: element.name,
      spell: takeOverSpelling(element),
    }));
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
      for (let column = 0; column < columns.length; column++) {
        const value = columns[column][at];
        const isMissing = value === null || value === undefined || Number.isNaN(value);
        row.pushText(isMissing ? '' : fields[column].spell(value), typeof value === 'string');
      }
      visitAtLine(row, visit);
    }
    start += rows;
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
