import { InputError } from '../errors';

/** The most that a file may hold; docs/formats.md states the same. */
export const LIMITS = {
  nodes: 20_000_000,
  edges: 200_000_000,
  /** For nodes, and again for edges. */
  attributes: 2000,
  /** Bytes in one id, label, cell or other token. */
  tokenBytes: 2 ** 24,
  /** Bytes in one line of a format that is read by lines. */
  lineBytes: 2 ** 26,
  /** Bytes in all ids together, or in the distinct values of one attribute. */
  textBytes: 2 ** 31 - 1,
  /** Levels of elements, lists or subgraphs. */
  nesting: 200,
  /** Bytes that come out of one compressed file. */
  unpackedBytes: 2 ** 35,
  /** Bytes in a zip, workbook, Parquet or Arrow file, which is held in memory. */
  packedBytes: 2 ** 31 - 1,
} as const;

export type Limit = keyof typeof LIMITS;

const COUNTED: Record<Limit, string> = {
  nodes: 'nodes',
  edges: 'edges',
  attributes: 'attributes',
  tokenBytes: 'bytes in one value',
  lineBytes: 'bytes in one line',
  textBytes: 'bytes of text in one column',
  nesting: 'levels of nesting',
  unpackedBytes: 'bytes when unpacked',
  packedBytes: 'bytes in a zip, workbook, Parquet or Arrow file',
};

export function checkLimit(limit: Limit, count: number): void {
  if (count <= LIMITS[limit]) return;
  throw new InputError(
    `there are more than ${LIMITS[limit].toLocaleString('en')} ${COUNTED[limit]}, which is the limit.`,
  );
}
