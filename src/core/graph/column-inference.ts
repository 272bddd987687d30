import { parseDecimal, type NumberStyle } from './number-text';
import type { TextSet } from './text-set';

/** How R, pandas, SQL and spreadsheets write a missing value. It counts as one only among numbers or booleans. */
const MISSING = /^(|na|n\/a|#n\/a|#[a-z/0]+[!?]|<na>|nan|null|none|\\n)$/i;
const INFINITE = /^[-+]?inf(inity)?$/i;
/** Postcodes and telephone numbers, which a number would damage. */
const CODE = /^([-+]?0\d|\+\d{7,}$)/;
const WHOLE = /^[-+]?\d+$/;

export function isMissingWord(text: string): boolean {
  return MISSING.test(text);
}

function numberOf(text: string, style: NumberStyle, declared: boolean): number | undefined {
  const plain = style.toPlain(text) ?? '';
  const value = parseDecimal(plain);
  if (Number.isNaN(value)) {
    if (INFINITE.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
    return MISSING.test(text) ? NaN : undefined;
  }
  if (!Number.isFinite(value) || (!declared && CODE.test(plain))) return undefined;
  return Number.isSafeInteger(value) || !WHOLE.test(plain) ? value : undefined;
}

function booleanOf(text: string, declared: boolean): number | undefined {
  if ((declared ? /^(true|t|yes|1)$/i : /^true$/i).test(text)) return 1;
  if ((declared ? /^(false|f|no|0)$/i : /^false$/i).test(text)) return 0;
  return MISSING.test(text) ? NaN : undefined;
}

function valuesOf(texts: TextSet, valueOf: (text: string) => number | undefined): Float64Array | undefined {
  const values = new Float64Array(texts.count);
  for (let code = 0; code < texts.count; code++) {
    const value = valueOf(texts.textAt(code).trim());
    if (value === undefined) return undefined;
    values[code] = value;
  }
  return values;
}

/** Each text as a number, NaN for a missing one; or undefined if any is not a number or would be damaged as one. */
export function asNumbers(texts: TextSet, style: NumberStyle, declared: boolean): Float64Array | undefined {
  return valuesOf(texts, (text) => numberOf(text, style, declared));
}

/** Each text as 1 or 0, NaN for a missing one; or undefined if any is neither. */
export function asBooleans(texts: TextSet, declared: boolean): Float64Array | undefined {
  return valuesOf(texts, (text) => booleanOf(text, declared));
}
