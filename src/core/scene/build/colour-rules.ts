import type { Subject } from '../../analysis/filter';
import { findColumn, isNumeric, valueAt, type Column, type NumberColumn } from '../../graph/columns';
import type { Colours, Graph } from '../../graph/graph';
import { inverseOf } from '../../graph/renumber';
import { sharedArray } from '../../shared-array';
import type { ColourRule, Theme } from '../model/appearance';
import { hexOf, parseColour } from '../colour/colour';
import { labelOfValue } from '../model/label-text';
import { categoryColour, rampColours, THEME_COLOURS } from '../colour/palettes';
import type { Legend, LegendEntry } from '../model/scene';
import { groupColours } from './group-colours';
import { groupGraphOf } from './group-graph';
import { valueScaleOf } from './value-scale';

/** One colour for all items or one each, in the graph's order. 0 leaves the choice to the `auto` rule. */
export interface Colouring {
  colours: number | Colours;
  legend?: Legend;
}

const LISTED_CATEGORIES = 12;
/** Values past this many distinct ones are coloured as missing: no eye could tell them apart. */
const MOST_CATEGORIES = 1 << 17;
const RAMP_STEPS = 256;
const LEGEND_STOPS = 9;

/** A rule that names a column which is not there falls back on `auto`. */
export function colouringOf(
  graph: Graph,
  subject: Subject,
  rule: ColourRule,
  theme: Theme,
  shown?: Uint8Array,
): Colouring {
  if (rule.kind === 'auto') return { colours: 0 };
  if (rule.kind === 'fixed') return { colours: parseColour(rule.colour) };
  if (rule.kind === 'file') return { colours: (subject === 'nodes' ? graph.nodeColours : graph.edgeColours) ?? 0 };
  const column = findColumn(subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, rule.column);
  if (!column) return { colours: 0 };
  if (rule.kind === 'ramp' && isNumeric(column)) return byRamp(column, subject, rule.palette, theme);
  return byCategory(graph, column, subject, theme, shown);
}

function byRamp({ name, values }: NumberColumn, subject: Subject, palette: string, theme: Theme): Colouring {
  const { min, max, shareOf, valueAt } = valueScaleOf(values);
  const ramp = rampColours(palette, theme, RAMP_STEPS);
  const missing = parseColour(THEME_COLOURS[theme].missing);
  const colours = sharedArray(Uint32Array, values.length);
  for (let row = 0; row < values.length; row++) {
    colours[row] = Number.isNaN(values[row]) ? missing : ramp[Math.round(shareOf(values[row]) * (RAMP_STEPS - 1))];
  }
  const stops = rampColours(palette, theme, LEGEND_STOPS).map(hexOf);
  return { colours, legend: { kind: 'ramp', subject, column: name, stops, min, middle: valueAt(0.5), max } };
}

interface Category {
  firstRow: number;
  count: number;
  shown: number;
  colour: number;
}

/** Colours go by sizes and links in the whole graph, so that filtering never changes them. */
function byCategory(graph: Graph, column: Column, subject: Subject, theme: Theme, shown?: Uint8Array): Colouring {
  const keys = 'codes' in column ? column.codes : column.values;
  const lowest = isNumeric(column) ? -Infinity : 0;
  const missing: Category = { firstRow: -1, count: 0, shown: 0, colour: parseColour(THEME_COLOURS[theme].missing) };
  const categories: Category[] = [];
  const places = new Map<number, number>();
  // Each row's place among the categories as they were met, and later its rank among them; -1 for none.
  const ranks = new Int32Array(keys.length).fill(-1);
  for (let row = 0; row < keys.length; row++) {
    let place = keys[row] >= lowest ? places.get(keys[row]) : -1;
    if (place === undefined) {
      if (places.size === MOST_CATEGORIES) continue;
      places.set(keys[row], (place = places.size));
      categories.push({ firstRow: row, count: 0, shown: 0, colour: 0 });
    }
    const category = place < 0 ? missing : categories[place];
    ranks[row] = place;
    category.count++;
    category.shown += shown ? shown[row] : 1;
  }
  const ranked = categories.sort((a, b) => b.count - a.count || keys[a.firstRow] - keys[b.firstRow]);
  const rankAt = inverseOf(Uint32Array.from(ranked, ({ firstRow }) => ranks[firstRow]));
  for (let row = 0; row < keys.length; row++) if (ranks[row] >= 0) ranks[row] = rankAt[ranks[row]];
  const sizes = ranked.map(({ count }) => count);
  const palette =
    subject === 'nodes'
      ? groupColours(groupGraphOf(graph, ranks, sizes), LISTED_CATEGORIES, theme)
      : ranked.map((_, rank) => categoryColour(rank, theme));
  ranked.forEach((category, rank) => (category.colour = palette[rank]));
  const colours = sharedArray(Uint32Array, keys.length);
  for (let row = 0; row < keys.length; row++) colours[row] = ranks[row] < 0 ? missing.colour : palette[ranks[row]];

  const listed = ranked.slice(0, LISTED_CATEGORIES);
  const entries = [...listed, ...(missing.count > 0 ? [missing] : [])].map((category) => entryOf(column, category));
  const unlisted = ranked.length - listed.length;
  return { colours, legend: { kind: 'category', subject, column: column.name, entries, unlisted } };
}

function entryOf(column: Column, { firstRow, count, shown, colour }: Category): LegendEntry {
  const value = firstRow < 0 ? null : (valueAt(column, firstRow) ?? null);
  return { value, label: value === null ? 'No value' : labelOfValue(value), colour: hexOf(colour), count, shown };
}
