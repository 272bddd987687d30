import type { AttributeBuilder } from '../../core/graph/attribute-builder';
import { isMissingWord } from '../../core/graph/column-inference';
import { WEIGHT } from '../../core/graph/graph';

/** A value of JSON or GML. A whole number that a double cannot hold is a bigint, since it may be an id. */
export type Structured = null | boolean | number | bigint | string | Structured[] | Entries;
export type Entries = Map<string, Structured>;

const LONG_WHOLE_NUMBER = /^-?\d{16,100}$/;

/** `value` is `spelling` as a double, which may have lost digits. */
export function exactNumber(value: number, spelling: () => string): number | bigint {
  if (!(Math.abs(value) > Number.MAX_SAFE_INTEGER)) return value;
  const text = spelling();
  return LONG_WHOLE_NUMBER.test(text) ? BigInt(text) : value;
}

export function jsonOf(value: Structured): string {
  if (Array.isArray(value)) return `[${value.map(jsonOf).join(',')}]`;
  if (!(value instanceof Map)) return typeof value === 'bigint' ? String(value) : JSON.stringify(value);
  return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${jsonOf(item)}`).join(',')}}`;
}

/** Ids are text, whatever they were in the file. NetworkX's may even be lists. */
export function idOf(value: Structured | undefined): string | undefined {
  if (value === undefined || value === null) return undefined;
  return typeof value === 'object' ? jsonOf(value) : String(value);
}

export function numberOf(value: Structured | undefined): number {
  return typeof value === 'number' || (typeof value === 'string' && value !== '') ? Number(value) : NaN;
}

/** Removes an entry and returns its value. */
export function take(entries: Entries, key: string): Structured | undefined {
  const value = entries.get(key);
  if (value !== undefined) entries.delete(key);
  return value;
}

export function setAttributes(attributes: AttributeBuilder, row: number, entries: Entries): void {
  entries.forEach((value, name) => {
    if (value === null) return;
    // The builder would spell any id as text, but this one is an attribute with a stated type.
    const column = attributes.column(name, name === 'id' && typeof value === 'number' ? 'integer' : undefined);
    if (typeof value === 'object') column.setJson(row, jsonOf(value));
    // A weight in quotes is still a number, and "n/a" among numbers is a gap.
    else if (typeof value === 'string' && (name === WEIGHT || isMissingWord(value))) column.setText(row, value);
    else column.set(row, typeof value === 'bigint' ? String(value) : value);
  });
}
