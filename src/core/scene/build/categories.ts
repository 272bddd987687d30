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

export function rankCategories(column: Column, shown?: Uint8Array): RankedCategories {
  const keys = 'codes' in column ? column.codes : column.values;
  const lowest = isNumeric(column) ? -Infinity : 0;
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
    category.count++;
    category.shown += shown ? shown[row] : 1;
  }
  const ranked = categories.sort((a, b) => b.count - a.count || keys[a.firstRow] - keys[b.firstRow]);
  const rankAt = inverseOf(Uint32Array.from(ranked, ({ firstRow }) => ranks[firstRow]));
  for (let row = 0; row < keys.length; row++) if (ranks[row] >= 0) ranks[row] = rankAt[ranks[row]];
  return { ranked, missing, ranks };
}

/** The same categories, with `shown` counted under other filters. */
export function withShownCounted(categories: RankedCategories, shown: Uint8Array | undefined): RankedCategories {
  if (!shown) return categories;
  const { ranked, missing, ranks } = categories;
  const counts = new Uint32Array(ranked.length + 1);
  for (let row = 0; row < ranks.length; row++) counts[ranks[row] + 1] += shown[row];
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
