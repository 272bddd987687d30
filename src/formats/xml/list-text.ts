import type { ColumnType } from '../../core/graph/column-builder';
import { parseDecimal } from '../../core/graph/number-text';

const ITEM = /\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)')\s*(?:,|$)|([^,]+),?/gs;
const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t' };
/** Past this, the pattern for a quoted item could exhaust the stack. */
const LONGEST_QUOTED_LIST = 1 << 16;

/** Reads a list as GEXF 1.3 and Neo4j write it, `[a, "b, c"]`, or as older GEXF does, `a|b`. */
export function listAsJson(text: string, itemType: ColumnType | undefined): string {
  return JSON.stringify(itemsOf(text.trim()).map((item) => typed(item, itemType)));
}

function itemsOf(list: string): string[] {
  if (!list.startsWith('[') || !list.endsWith(']')) {
    const separator = ['|', ',', ';'].find((candidate) => list.includes(candidate));
    return separator ? list.split(separator).map((item) => item.trim()) : [list];
  }
  const inside = list.slice(1, -1).trim();
  return (
    jsonStrings(list) ??
    (inside.length > LONGEST_QUOTED_LIST
      ? inside.split(',').map((item) => item.trim())
      : Array.from(inside.matchAll(ITEM), ([, double, single, bare]) => bare?.trim() ?? unescaped(double ?? single)))
  );
}

function jsonStrings(list: string): string[] | undefined {
  if (!list.startsWith('["')) return undefined;
  try {
    const items: unknown[] = JSON.parse(list);
    return items.every((item) => typeof item === 'string') ? items : undefined;
  } catch {
    return undefined;
  }
}

function unescaped(item: string): string {
  return item.replace(/\\(.)/gs, (_, character: string) => ESCAPED[character] ?? character);
}

function typed(item: string, type: ColumnType | undefined): string | number | boolean {
  if (type === 'boolean' && /^(true|false)$/i.test(item)) return item.toLowerCase() === 'true';
  const number = parseDecimal(item);
  const isExact = type === 'number' ? Number.isFinite(number) : type === 'integer' && Number.isSafeInteger(number);
  return isExact ? number : item;
}
