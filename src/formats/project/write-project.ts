import type { GraphDocument } from '../../core/document/document';
import { InputError } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import type { WriterInput } from '../output/writer';
import {
  ARRAY_TYPES,
  bytesOf,
  HEADER_LENGTH,
  MANIFEST_CHECKSUM_AT,
  MANIFEST_LENGTH_AT,
  newChecksum,
  SIGNATURE,
  STEP,
  VERSION,
  VERSION_AT,
  type ArrayEntry,
  type ArrayTypeName,
  type StoredArray,
} from './container';
import { documentIn, DocumentFault, LONGEST_MANIFEST } from './manifest';

/** See docs/project-file.md. */
export function* writeProject({ document }: WriterInput, monitor: Monitor): Generator<Uint8Array> {
  if (!document) throw new Error('A project file is written from a document.');
  const { manifest, arrays } = takeApart(document);
  checkReadable(manifest, arrays);
  yield* storedPieces(manifest, arrays, monitor);
}

/** Holds what is about to be written to the reader's own checks, since a project that will not open is lost work. */
function checkReadable(manifest: Buffer, arrays: StoredArray[]): void {
  try {
    if (manifest.length > LONGEST_MANIFEST) throw new DocumentFault('its pins and filters name too many nodes');
    documentIn(JSON.parse(manifest.toString()).document, arrays, VERSION);
  } catch (error) {
    if (!(error instanceof DocumentFault)) throw error;
    throw new InputError(`The project was not saved, since it would not open again: ${error.message}.`);
  }
}

export function* storedPieces(manifest: Buffer, arrays: StoredArray[], monitor: Monitor): Generator<Uint8Array> {
  yield headerFor(manifest);
  yield manifest;
  const total = arrays.reduce((sum, array) => sum + array.byteLength, 0);
  let done = 0;
  for (const bytes of arrays.map(bytesOf)) {
    const checksum = newChecksum();
    for (let at = 0; at < bytes.length; at += STEP) {
      monitor.progress('Saving', (done + at) / total);
      const step = bytes.subarray(at, at + STEP);
      checksum.update(step);
      yield step;
    }
    yield checksum.digest();
    done += bytes.length;
  }
}

/** Each typed array leaves a reference in the manifest. One that the document holds twice is stored once. */
export function takeApart(document: GraphDocument): { manifest: Buffer; arrays: StoredArray[] } {
  const places = new Map<StoredArray, number>();
  const text = JSON.stringify(document, function (this: Record<string, unknown>, key, value: unknown) {
    // A Buffer has turned itself into a list by now, so look at the original.
    const original = this[key];
    if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
    if (!ArrayBuffer.isView(original)) return value;
    const array = original as StoredArray;
    if (!places.has(array)) places.set(array, places.size);
    return { $array: places.get(array) };
  });
  const arrays = [...places.keys()];
  return { manifest: Buffer.from(`{"arrays":${JSON.stringify(arrays.map(entryFor))},"document":${text}}`), arrays };
}

function entryFor(array: StoredArray): ArrayEntry {
  const type = (Object.keys(ARRAY_TYPES) as ArrayTypeName[]).find((name) => array instanceof ARRAY_TYPES[name]);
  if (!type) throw new Error(`A project file cannot hold a ${array.constructor.name}.`);
  return { type, length: array.length };
}

function headerFor(manifest: Buffer): Buffer {
  const header = Buffer.alloc(HEADER_LENGTH);
  header.set(SIGNATURE);
  header.writeUInt32LE(VERSION, VERSION_AT);
  header.writeUInt32LE(manifest.length, MANIFEST_LENGTH_AT);
  header.set(newChecksum().update(manifest).digest(), MANIFEST_CHECKSUM_AT);
  return header;
}
