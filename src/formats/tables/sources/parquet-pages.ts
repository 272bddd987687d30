import { parquetSchema, type FileMetaData, type SchemaTree } from 'hyparquet';
import { deserializeTCompactProtocol } from 'hyparquet/src/thrift.js';

/** By page type: the field of the header that describes such a page, and how many counts it must begin with. */
const DETAILS: Record<number, [field: string, counts: number]> = {
  0: ['field_5', 2],
  2: ['field_7', 1],
  3: ['field_8', 6],
};

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;

function checkChunk(file: ArrayBuffer, start: number, length: number): void {
  const reader = { view: new DataView(file, start, length), offset: 0 };
  while (reader.offset < length - 1) {
    const header = deserializeTCompactProtocol(reader) as Record<string, unknown>;
    const [field, counts] = DETAILS[header.field_1 as number] ?? ['', 0];
    const details = header[field] as Record<string, unknown> | undefined;
    const required = Array.from({ length: counts }, (_, at) => details?.[`field_${at + 1}`]);
    if (![header.field_2, header.field_3, ...required].every(isCount)) throw new Error('a page header is incomplete');
    reader.offset += header.field_3 as number;
  }
}

function leafPaths({ children, path, element }: SchemaTree): string[][] {
  if (typeof element.name !== 'string') throw new Error('a column has no name');
  if (new Set(children.map((child) => child.element.name)).size < children.length)
    throw new Error('two columns have one name');
  return children.length > 0 ? children.flatMap(leafPaths) : [path];
}

/** hyparquet starts on every chunk at once, and the failure of one that is not in the schema would go uncaught. */
export function checkColumns(metadata: FileMetaData): void {
  const listed = (paths: unknown[]): string =>
    paths
      .map((path) => JSON.stringify(path))
      .sort()
      .join();
  const expected = listed(leafPaths(parquetSchema(metadata)));
  for (const { columns } of metadata.row_groups) {
    if (listed(columns.map((chunk) => chunk.meta_data?.path_in_schema)) !== expected)
      throw new Error('its columns are not those of its schema');
  }
}

/** hyparquet trusts the headers of pages, and never returns from one that lacks its counts. */
export function checkPages(file: ArrayBuffer, metadata: FileMetaData): void {
  for (const { meta_data: chunk } of metadata.row_groups.flatMap((group) => group.columns)) {
    if (!chunk) continue;
    const start = chunk.dictionary_page_offset || chunk.data_page_offset;
    checkChunk(file, Number(start), Number(chunk.total_compressed_size));
  }
}
