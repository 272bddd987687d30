import * as v from 'valibot';
import type { GraphDocument } from '../../core/document/document';
import { findInconsistency } from './consistency';
import type { StoredArray } from './container';
import { documentSchema } from './document-schema';
import { fromVersionOne, versionOneSchema } from './version-1';
import { fromVersionTwo } from './version-2';

export const LONGEST_MANIFEST = 1 << 28;
const DEEPEST_NESTING = 32;

/** Its message completes "The project is damaged:". */
export class DocumentFault extends Error {}

/** The document that a manifest of this version describes, brought up to date and checked. */
export function documentIn(stored: unknown, arrays: StoredArray[], version: number): GraphDocument {
  const revived = revive(stored, arrays, 0);
  const document = version === 1 ? fromVersionOne(parsed(versionOneSchema, revived)) : parsed(documentSchema, revived);
  const fault = findInconsistency(document);
  if (fault) throw new DocumentFault(fault);
  return version < 3 ? fromVersionTwo(document) : document;
}

export function parsed<T>(schema: v.GenericSchema<unknown, T>, value: unknown): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  throw new DocumentFault(`${v.getDotPath(result.issues[0]) ?? 'its manifest'} is missing or wrong`);
}

function revive(value: unknown, arrays: StoredArray[], depth: number): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > DEEPEST_NESTING) throw new DocumentFault('its manifest nests too deeply');
  if (Array.isArray(value)) return value.map((item) => revive(item, arrays, depth + 1));
  if ('$array' in value) return typeof value.$array === 'number' ? arrays[value.$array] : null;
  if ('$number' in value) return typeof value.$number === 'string' ? Number(value.$number) : null;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item, arrays, depth + 1)]));
}
