import { parseDecimal } from '../graph/number-text';

export const SPELLS = 'spells';

/** `null` where it has no start, or no end. */
export type Bound = string | number | null;

/** A stretch of time in which an item exists. Both ends count, unless the brackets of an interval say otherwise. */
export type Spell = [start: Bound, end: Bound, brackets?: '[)' | '(]' | '()'];

function isSpell(item: unknown): item is Spell {
  if (!Array.isArray(item) || !(item.length === 2 || (item.length === 3 && ['[)', '(]', '()'].includes(item[2]))))
    return false;
  return item.slice(0, 2).every((bound) => bound === null || typeof bound === 'string' || typeof bound === 'number');
}

/** Those of a list such as [["2004-01-01", null]]. `undefined` for any other value. */
export function spellsOf(json: string): Spell[] | undefined {
  try {
    const list: unknown = JSON.parse(json);
    return Array.isArray(list) && list.every(isSpell) ? list : undefined;
  } catch {
    return undefined;
  }
}

/** A number where that loses nothing of it. */
export function boundOf(written: string | undefined): Bound {
  const text = written?.trim() ?? '';
  if (/^([-+]?inf(inity)?)?$/i.test(text)) return null;
  const number = parseDecimal(text);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : text;
}
