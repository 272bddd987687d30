import type { Subject, Visibility } from '../../analysis/filter';
import { findColumn, type Column, type NumberColumn } from '../../graph/columns';
import type { Colours, Graph } from '../../graph/graph';
import { sharedArray } from '../../shared-array';
import { numbersOf } from '../../time/time-column';
import type { ChosenColour, ColourRule, Theme } from '../model/appearance';
import { hexOf, parseColour } from '../colour/colour';
import {
  AUTOMATIC_RAMP,
  categoryColour,
  DEFAULT_RAMP,
  rampColours,
  SIGNED_RAMP,
  THEME_COLOURS,
} from '../colour/palettes';
import type { Legend, LegendEntry } from '../model/scene';
import { labelOfCategory, rankCategories, valueOfCategory, withShownCounted } from './categories';
import { drawnNodes } from './fading';
import { groupColours } from './group-colours';
import { groupGraphOf } from './group-graph';
import { afresh, type Remember } from './scene-memory';
import { shapeOfRank } from './shape-rule';
import { signedScaleOf, valueScaleOf } from './value-scale';

/** One colour for all items or one each, in the graph's order. 0 leaves the choice to the `auto` rule. */
export interface Colouring {
  colours: number | Colours;
  legend?: Legend;
  /** For each item, which of a few kinds of colour it has, or -1 for no value. */
  classes?: Int32Array | Int8Array;
}

export interface ColouringContext {
  subject: Subject;
  theme: Theme;
  visibility?: Visibility;
  /** The column that decides the items' shapes. */
  shapedBy?: string;
  remember?: Remember;
}

const LISTED_CATEGORIES = 12;
/** How many more a legend can be opened to show. */
const MOST_MORE = 500;
const RAMP_STEPS = 256;
const RAMP_CLASSES = 4;
const LEGEND_STOPS = 9;

/** A rule that names a column which is not there falls back on `auto`. */
export function colouringOf(graph: Graph, rule: ColourRule, context: ColouringContext): Colouring {
  const { subject, theme, remember = afresh } = context;
  if (rule.kind === 'auto') return { colours: 0 };
  if (rule.kind === 'fixed') return { colours: parseColour(rule.colour) };
  if (rule.kind === 'file') return { colours: (subject === 'nodes' ? graph.nodeColours : graph.edgeColours) ?? 0 };
  const column = findColumn(subject === 'nodes' ? graph.nodeColumns : graph.edgeColumns, rule.column);
  if (!column) return { colours: 0 };
  const numbers = rule.kind === 'ramp' && remember(`numbers of ${subject}`, () => numbersOf(column));
  if (numbers) return remember(`ramp of ${subject}`, () => byRamp(numbers, subject, rule.palette, theme));
  return byCategory(graph, column, (rule.kind === 'category' && rule.chosen) || [], context);
}

function byRamp({ name, values, time }: NumberColumn, subject: Subject, wanted: string, theme: Theme): Colouring {
  const plain = valueScaleOf(values);
  const palette =
    wanted !== AUTOMATIC_RAMP ? wanted : plain.min < 0 && plain.max > 0 && !time ? SIGNED_RAMP : DEFAULT_RAMP;
  const { min, max, shareOf, valueAt } = palette === SIGNED_RAMP ? signedScaleOf(values) : plain;
  const ramp = rampColours(palette, theme, RAMP_STEPS);
  const missing = parseColour(THEME_COLOURS[theme].missing);
  const colours = sharedArray(Uint32Array, values.length);
  const classes = new Int8Array(values.length);
  const classCount = palette === SIGNED_RAMP ? 2 : RAMP_CLASSES;
  for (let row = 0; row < values.length; row++) {
    const step = Number.isNaN(values[row]) ? -1 : Math.round(shareOf(values[row]) * (RAMP_STEPS - 1));
    colours[row] = step < 0 ? missing : ramp[step];
    classes[row] = Math.floor((step * classCount) / RAMP_STEPS);
  }
  const stops = rampColours(palette, theme, LEGEND_STOPS).map(hexOf);
  return {
    colours,
    classes,
    legend: { kind: 'ramp', subject, column: name, stops, min, middle: valueAt(0.5), max, time: time?.format },
  };
}

/** Colours go by sizes and links in the whole graph, so that filtering changes one only to keep the legend readable. */
function byCategory(
  graph: Graph,
  column: Column,
  chosen: readonly ChosenColour[],
  { subject, theme, visibility, shapedBy, remember = afresh }: ColouringContext,
): Colouring {
  const { ranked, missing, ranks } = withShownCounted(
    column,
    remember(`ranks of ${subject}`, () => rankCategories(column)),
    visibility?.[subject],
  );
  const sizes = ranked.map(({ count }) => count);
  const usual = remember(`palette of ${subject}`, () =>
    subject === 'nodes'
      ? groupColours(
          groupGraphOf(graph, ranks, sizes),
          LISTED_CATEGORIES,
          theme,
          largestAmong(ranks, ranked.length, drawnNodes(visibility)),
        )
      : ranked.map((_, rank) => categoryColour(rank, theme)),
  );
  const palette = usual.slice();
  const choices = new Map(chosen.map(({ value, colour }) => [value, parseColour(colour)]));
  if (choices.size > 0)
    ranked.forEach(
      (category, rank) => (palette[rank] = choices.get(valueOfCategory(column, category)) ?? palette[rank]),
    );
  const missingColour = choices.get(null) ?? parseColour(THEME_COLOURS[theme].missing);
  const colourOf = (rank: number): number => (rank < 0 ? missingColour : palette[rank]);
  const colours = remember(`colours of ${subject}`, () => {
    const each = sharedArray(Uint32Array, ranks.length);
    for (let row = 0; row < ranks.length; row++) each[row] = colourOf(ranks[row]);
    return each;
  });

  const entryOf = (rank: number): LegendEntry => {
    const category = ranked[rank] ?? missing;
    return {
      value: valueOfCategory(column, category),
      label: labelOfCategory(column, category),
      colour: hexOf(colourOf(rank)),
      count: category.count,
      shown: category.shown,
      ...(shapedBy === column.name && { shape: shapeOfRank(rank) }),
    };
  };
  const byShown = ranked.map((_, rank) => rank).sort((a, b) => ranked[b].shown - ranked[a].shown || a - b);
  const entries = [...byShown.slice(0, LISTED_CATEGORIES), ...(missing.count > 0 ? [-1] : [])].map(entryOf);
  const rest = byShown.slice(LISTED_CATEGORIES).filter((rank) => ranked[rank].shown > 0);
  const more = rest.slice(0, MOST_MORE).map(entryOf);
  return {
    colours,
    classes: ranks,
    legend: { kind: 'category', subject, column: column.name, entries, unlisted: rest.length, more },
  };
}

/** The ranks of the largest categories among the nodes that are drawn. Faded ones count, so that time changes no colour. */
function largestAmong(ranks: Int32Array, categoryCount: number, drawn: Uint8Array | undefined): number[] {
  if (!drawn) return [];
  const counts = new Uint32Array(categoryCount);
  for (let node = 0; node < ranks.length; node++) if (ranks[node] >= 0) counts[ranks[node]] += drawn[node];
  const present = [...counts.keys()].filter((rank) => counts[rank] > 0);
  return present.sort((a, b) => counts[b] - counts[a] || a - b).slice(0, LISTED_CATEGORIES);
}
