import {
  CompressionType,
  Precision,
  setCompressionCodec,
  tableFromIPC,
  TimeUnit,
  Type,
  type DataType,
} from '@uwdata/flechette';
import { decompressZstd } from 'hyparquet-compressors';
import { checkLimit } from '../../../core/graph/limits';
import { float32Text } from '../../output/float32-text';
import type { RowVisitor } from '../../rows/row';
import type { SourceTable } from '../model/table';
import { checkLists, checkMetadata } from './arrow-checks';
import { ColumnRows, damagedFile, indexFirst } from './column-rows';
import { clockText, dateText } from './date-text';
import { unpackLz4Frame } from './lz4';
import { decimalText, plainText } from './value-text';

/** By Arrow's `TimeUnit`. */
const NANOSECONDS_IN = [1_000_000_000n, 1_000_000n, 1000n, 1n];

const CODECS = {
  [CompressionType.LZ4_FRAME]: unpackLz4Frame,
  [CompressionType.ZSTD]: (packed: Uint8Array, length: number) => decompressZstd(packed, new Uint8Array(length)),
};

function spellerOf(type: DataType): (value: unknown) => string {
  switch (type.typeId) {
    case Type.Dictionary:
      return spellerOf(type.dictionary);
    case Type.Timestamp:
      return (value) => dateText(BigInt(value as bigint) * NANOSECONDS_IN[type.unit]);
    case Type.Date:
      return (value) => dateText(BigInt(value as number) * NANOSECONDS_IN[TimeUnit.MILLISECOND]);
    case Type.Time:
    case Type.Duration:
      return (value) => clockText(BigInt(value as bigint) * NANOSECONDS_IN[type.unit]);
    case Type.Decimal:
      return (value) => decimalText(BigInt(value as bigint), type.scale);
    case Type.Float:
      return type.precision === Precision.SINGLE ? (value) => float32Text(value as number) : plainText;
    default:
      return plainText;
  }
}

/** The library's errors, and those of values that are not what their type says, all mean a damaged file. */
function guarded<Arguments extends unknown[], T>(work: (...values: Arguments) => T): (...values: Arguments) => T {
  return (...values) => {
    try {
      return work(...values);
    } catch (error) {
      throw damagedFile('Arrow', error);
    }
  };
}

function decode(bytes: Buffer): ReturnType<typeof tableFromIPC> {
  checkMetadata(bytes);
  let size = bytes.length;
  for (const [type, unpack] of Object.entries(CODECS)) {
    const decode = (packed: Uint8Array, length: number): Uint8Array => {
      checkLimit('packedBytes', (size += length));
      return unpack(packed, length);
    };
    setCompressionCodec(Number(type) as 0 | 1, { decode, encode: (plain) => plain });
  }
  // A copy, since the library takes typed views of it, which must be aligned.
  const table = tableFromIPC(new Uint8Array(bytes), { useBigInt: true, useBigIntTimestamp: true, useDecimalInt: true });
  checkLimit('edges', table.numRows);
  if (!(table.numRows <= 8 * size)) throw new Error('it counts more rows than it holds');
  for (const column of table.children) column.data.forEach(checkLists);
  return table;
}

function scanArrow(bytes: Buffer, onProgress: (fraction: number) => void, visit: RowVisitor): void {
  const table = guarded(decode)(bytes);
  const describe = guarded(() =>
    table.schema.fields.map(({ name, type }, at) => ({
      name: name ?? '',
      spell: guarded(spellerOf(type)),
      batches: table.getChildAt(at).data,
    })),
  );
  const columns = indexFirst(describe());
  const rows = new ColumnRows(columns, table.numRows, visit, onProgress);
  columns[0]?.batches.forEach(({ length }, batch) =>
    rows.add(
      length,
      guarded((column: number, row: number) => columns[column].batches[batch].at(row)),
    ),
  );
}

/** Arrow's IPC file, which Feather 2 is, or its stream. */
export function arrowTable(name: string, bytes: Buffer, onProgress: (fraction: number) => void): SourceTable {
  return {
    name,
    format: 'Arrow',
    hasSchema: true,
    scan: async (visitors) => scanArrow(bytes, onProgress, (row) => visitors.row(row)),
  };
}
