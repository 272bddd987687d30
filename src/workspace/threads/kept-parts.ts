// A value that goes to a thread and comes back is a copy, even where its memory is shared. Caches and the history's
// budget go by identity, so what the thread left as it was travels back as a reference to the original.

/** The objects in a value, each once, in an order that a copy of the value has too. */
function partsOf(value: unknown, parts = new Map<object, number>()): Map<object, number> {
  if (typeof value !== 'object' || value === null || parts.has(value)) return parts;
  parts.set(value, parts.size);
  if (!ArrayBuffer.isView(value)) for (const part of Object.values(value)) partsOf(part, parts);
  return parts;
}

function replaced(value: unknown, replace: (part: object) => object | undefined): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const replacement = replace(value);
  if (replacement || ArrayBuffer.isView(value)) return replacement ?? value;
  if (Array.isArray(value)) return value.map((item) => replaced(item, replace));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replaced(item, replace)]));
}

/** A value with references in it, which only `withKeptParts` can read. */
export interface Difference<T> {
  readonly of: unknown;
  readonly type?: T;
}

export function differenceFrom<T>(original: T, changed: T): Difference<T> {
  const parts = partsOf(original);
  return { of: replaced(changed, (part) => (parts.has(part) ? { $kept: parts.get(part) } : undefined)) };
}

export function withKeptParts<T>(original: T, difference: Difference<T>): T {
  const parts = [...partsOf(original).keys()];
  return replaced(difference.of, (part) => ('$kept' in part ? parts[part.$kept as number] : undefined)) as T;
}
