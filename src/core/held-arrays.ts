// An answer that differs little from the one before travels without the arrays that the asker already holds.

const HELD = '$held';

type Parts = Record<string, unknown>;

function isRecord(value: unknown): value is Parts {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

function mapParts(value: Parts, held: Parts, map: (part: unknown, heldPart: unknown) => unknown): Parts {
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, map(part, held[key])]));
}

/** Puts a mark in the place of each typed array that `held` has in the same place. */
export function withoutHeld(
  value: unknown,
  held: unknown,
  isSame: (a: ArrayBufferView, b: ArrayBufferView) => boolean,
): unknown {
  if (isRecord(value)) return isRecord(held) ? mapParts(value, held, (a, b) => withoutHeld(a, b, isSame)) : value;
  const isHeld =
    ArrayBuffer.isView(value) &&
    ArrayBuffer.isView(held) &&
    value.constructor === held.constructor &&
    isSame(value, held);
  return isHeld ? { [HELD]: true } : value;
}

export function withHeld<T>(value: unknown, held: T | undefined): T {
  if (!isRecord(value)) return value as T;
  return (HELD in value ? held : isRecord(held) ? mapParts(value, held, withHeld) : value) as T;
}
