import { createHash } from 'node:crypto';

/** As in PNG, the high byte and the line endings show when a file has been through a transfer meant for text. */
export const SIGNATURE = Buffer.from('\x89HEAVYTAIL\r\n', 'latin1');
export const VERSION = 3;

/** The header is the signature, the version, the manifest's length and the manifest's checksum. */
export const VERSION_AT = SIGNATURE.length;
export const MANIFEST_LENGTH_AT = VERSION_AT + 4;
export const MANIFEST_CHECKSUM_AT = MANIFEST_LENGTH_AT + 4;
export const CHECKSUM_LENGTH = 32;
export const HEADER_LENGTH = MANIFEST_CHECKSUM_AT + CHECKSUM_LENGTH;

/** Arrays move in steps of this many bytes, with a progress report between two. */
export const STEP = 1 << 22;

export const ARRAY_TYPES = {
  int8: Int8Array,
  uint8: Uint8Array,
  int32: Int32Array,
  uint32: Uint32Array,
  float32: Float32Array,
  float64: Float64Array,
};

export type ArrayTypeName = keyof typeof ARRAY_TYPES;
export type StoredArray = Int8Array | Uint8Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface ArrayEntry {
  type: ArrayTypeName;
  length: number;
}

export function bytesOf(array: StoredArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}

export function newChecksum(): ReturnType<typeof createHash> {
  return createHash('sha256');
}

export function startsAsProject(head: Uint8Array): boolean {
  return SIGNATURE.equals(head.subarray(0, SIGNATURE.length));
}
