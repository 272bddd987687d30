import { isNumeric, valueAt, type Column, type Value } from '../../graph/columns';
import { inverseOf } from '../../graph/renumber';
import { shownValue } from '../../time/time-format';
import { labelOfValue } from '../model/label-text';

export interface Category {
  /** -1 for the items with no value. */
  firstRow: number;
  count: number;
  /** How many of them the filters leave. */
  shown: number;
}

export interface RankedCategories {
  /** By falling size in the whole graph, so that filtering never changes a rank. */
  ranked: Category[];
  missing: Category;
  /** Each row's place in `ranked`, or -1. */
  ranks: Int32Array;
}

/** Values past this many distinct ones have no category: no eye could tell them apart. */
const MOST_CATEGORIES = 1 << 17;

/** A row has a value if its key is at least `lowest`. */
function keysOf(column: Column): { keys: ArrayLike<number>; lowest: number } {
  return { keys: 'codes' in column ? column.codes : column.values, lowest: isNumeric(column) ? -Infinity : 0 };
}

/** With every row counted as shown. */
export function rankCategories(column: Column): RankedCategories {
  const { keys, lowest } = keysOf(column);
  const missing: Category = { firstRow: -1, count: 0, shown: 0 };
  const categories: Category[] = [];
  const places = new Map<number, number>();
  // Each row's place among the categories as they were met, and later its rank among them.
  const ranks = new Int32Array(keys.length).fill(-1);
  for (let row = 0; row < keys.length; row++) {
    let place = keys[row] >= lowest ? places.get(keys[row]) : -1;
    if (place === undefined) {
      if (places.size === MOST_CATEGORIES) continue;
      places.set(keys[row], (place = places.size));
      categories.push({ firstRow: row, count: 0, shown: 0 });
    }
    const category = place < 0 ? missing : categories[place];
    ranks[row] = place;
    category.shown = ++category.count;
  }
  const ranked = categories.sort((a, b) => b.count - a.count || keys[a.firstRow] - keys[b.firstRow]);
  const rankAt = inverseOf(Uint32Array.from(ranked, ({ firstRow }) => ranks[firstRow]));
  for (let row = 0; row < keys.length; row++) if (ranks[row] >= 0) ranks[row] = rankAt[ranks[row]];
  return { ranked, missing, ranks };
}

/** The column's categories, with `shown` counted under some filters. */
export function withShownCounted(
  column: Column,
  categories: RankedCategories,
  shown: Uint8Array | undefined,
): RankedCategories {
  if (!shown) return categories;
  const { ranked, missing, ranks } = categories;
  const counts = new Uint32Array(ranked.length + 1);
  const { keys, lowest } = keysOf(column);
  for (let row = 0; row < ranks.length; row++) {
    if (ranks[row] >= 0 || !(keys[row] >= lowest)) counts[ranks[row] + 1] += shown[row];
  }
  const recounted = ranked.map((category, rank) => ({ ...category, shown: counts[rank + 1] }));
  return { ranks, ranked: recounted, missing: { ...missing, shown: counts[0] } };
}

export function valueOfCategory(column: Column, { firstRow }: Category): Value | null {
  return firstRow < 0 ? null : (valueAt(column, firstRow) ?? null);
}

export function labelOfCategory(column: Column, category: Category): string {
  const value = valueOfCategory(column, category);
  return value === null ? 'No value' : labelOfValue(shownValue(column, value));
}
