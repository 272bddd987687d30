import type { Subject } from '../../core/analysis/filter';
import { parseColour } from '../../core/scene/colour/colour';
import { THEME_COLOURS } from '../../core/scene/colour/palettes';
import type { MeasureText } from '../../core/scene/labels/label';
import { TEXT_DROP } from '../../core/scene/labels/text-lines';
import { labelOfValue } from '../../core/scene/model/label-text';
import type { Legend, LegendEntry, Scene, SizeLegend } from '../../core/scene/model/scene';
import { LARGEST_RADIUS } from '../../core/scene/view/drawing';
import { shownTick } from '../../core/time/time-format';
import { MUTED_OPACITY, placed, type PlainMark } from './marks';

/** Columns of legends, in CSS pixels from their top left corner. Its width includes the gap to the picture. */
export interface LegendLayout {
  marks: PlainMark[];
  width: number;
  height: number;
}

export interface LegendSettings {
  /** Whether it goes on past the largest categories. */
  full?: boolean;
  /** Rows beyond it go into a further column. */
  height: number;
  /** Of a node and an edge of size 1, so that the examples are as large as in the picture. */
  radius: number;
  lineWidth: number;
  measure: MeasureText;
}

/** Its marks count from the middle of its left side. */
interface Row {
  marks: PlainMark[];
  width: number;
  height: number;
}

export const NO_LEGEND: LegendLayout = { marks: [], width: 0, height: 0 };
const PADDING = 22;
const ROW = 19;
const SWATCH = 10;
const DASH = 16;
const GAP = 7;
const PART_GAP = 14;
const LEAST_RADIUS = 0.9;
/** With more further categories than this, a full legend would shrink until it could not be read. */
const MOST_MORE = 108;
const RAMP_WIDTH = 150;
const SIZE = { title: 13, entry: 12, note: 11 };

export function layOutLegends(scene: Scene, settings: LegendSettings): LegendLayout {
  const rows = new LegendRows(scene, settings);
  const { legends, shapeLegend, sizeLegends = [] } = scene;
  const partsOf = (subject: Subject): Row[][] => [
    ...legends.filter((legend) => legend.subject === subject).map((legend) => rows.ofColours(legend)),
    ...(shapeLegend && subject === 'nodes' ? [rows.ofEntries(shapeLegend.title, subject, shapeLegend.entries)] : []),
    ...sizeLegends.filter((legend) => legend.subject === subject).map((legend) => rows.ofSizes(legend)),
  ];
  const parts = [...partsOf('nodes'), ...partsOf('edges')].filter((part) => part.length > 1);
  return parts.length === 0 ? NO_LEGEND : inColumns(parts, settings.height);
}

/** A part starts a new column where it would otherwise be cut, unless it is too long for any. */
function inColumns(parts: Row[][], mostHeight: number): LegendLayout {
  const layout: LegendLayout = { marks: [], width: PADDING, height: 0 };
  const room = Math.max(mostHeight, 20 * ROW) - PADDING;
  let [left, top] = [PADDING, PADDING];
  for (const part of parts) {
    const height = part.reduce((sum, row) => sum + row.height, 0);
    for (const row of part) {
      const needed = row === part[0] && height < room - PADDING ? height : row.height;
      if (top + needed > room) [left, top] = [layout.width, PADDING + (row === part[0] ? 0 : ROW)];
      layout.marks.push(...placed(row.marks, left, top + row.height / 2));
      top += row.height;
      layout.width = Math.max(layout.width, left + row.width + PADDING);
      layout.height = Math.max(layout.height, top + PADDING);
    }
    top += PART_GAP;
  }
  return layout;
}

type Entry = Pick<LegendEntry, 'label' | 'shown' | 'shape'> & { colour?: string };

/** Each legend as a row for its title, and then the rows of its body. */
class LegendRows {
  private readonly textColour: string;
  private readonly neutral: string;

  constructor(
    { theme }: Scene,
    private readonly settings: LegendSettings,
  ) {
    this.textColour = THEME_COLOURS[theme].text;
    this.neutral = THEME_COLOURS[theme].neutral;
  }

  ofColours(legend: Legend): Row[] {
    if (legend.kind === 'ramp') return this.ofRamp(legend);
    const more = this.settings.full ? (legend.more?.slice(0, MOST_MORE) ?? []) : [];
    const shown = [...legend.entries, ...more].filter((entry) => entry.shown > 0);
    const valuesFirst = shown.sort((a, b) => Number(a.value === null) - Number(b.value === null));
    const rest = legend.unlisted - more.length;
    const last = rest > 0 ? [this.note(`and ${rest.toLocaleString('en')} more`, SWATCH + GAP)] : [];
    return [...this.ofEntries(legend.column, legend.subject, valuesFirst), ...last];
  }

  ofEntries(title: string, subject: Subject, entries: readonly Entry[]): Row[] {
    const { measure } = this.settings;
    const indent = (subject === 'nodes' ? SWATCH : DASH) + GAP;
    const counts = entries.map(({ shown }) => shown.toLocaleString('en'));
    const widths = entries.map(({ label }, row) => measure(label, SIZE.entry) + measure(counts[row], SIZE.note));
    const width = indent + 2 * GAP + Math.max(0, ...widths);
    const body = entries.map(({ label, colour = this.neutral, shape }, row) => {
      const swatch = subject === 'nodes' ? symbol(SWATCH / 2, SWATCH / 2, colour, shape) : dash(3, colour);
      const texts = [this.text(label, indent, SIZE.entry), this.text(counts[row], width, SIZE.note, 'end')];
      return { marks: [swatch, ...texts], width, height: ROW };
    });
    return [this.title(title, subject), ...body];
  }

  ofSizes({ subject, title, steps }: SizeLegend): Row[] {
    const { radius, lineWidth, measure } = this.settings;
    const radii = steps.map(({ size }) => Math.min(LARGEST_RADIUS, Math.max(LEAST_RADIUS, radius * size)));
    const across = subject === 'nodes' ? Math.max(SWATCH, 2 * Math.max(...radii)) : DASH;
    const body = steps.map(({ label, size }, step) => ({
      marks: [
        subject === 'nodes' ? symbol(across / 2, radii[step], this.neutral) : dash(lineWidth * size, this.neutral),
        this.text(label, across + GAP, SIZE.entry),
      ],
      width: across + GAP + measure(label, SIZE.entry),
      height: subject === 'nodes' ? Math.max(ROW, 2 * radii[step] + 4) : ROW,
    }));
    return [this.title(title, subject), ...body.reverse()];
  }

  private ofRamp({ column, subject, stops, min, middle, max, time }: Extract<Legend, { kind: 'ramp' }>): Row[] {
    const ticks = [min, middle, max].map((value) => labelOfValue(shownTick({ time, min, max }, value)));
    const width = Math.max(RAMP_WIDTH, ...ticks.map((tick) => 3.3 * this.settings.measure(tick, SIZE.note)));
    const anchors = ['start', 'middle', 'end'] as const;
    return [
      this.title(column, subject),
      { marks: [{ kind: 'ramp', x: 0, y: -SWATCH / 2, width, height: SWATCH, stops }], width, height: ROW },
      { marks: ticks.map((tick, at) => this.text(tick, (width * at) / 2, SIZE.note, anchors[at])), width, height: ROW },
    ];
  }

  private title(name: string, subject: Subject): Row {
    const text = labelOfValue(name) + (subject === 'edges' ? ' (edges)' : '');
    return { marks: [this.text(text, 0, SIZE.title)], width: this.settings.measure(text, SIZE.title), height: ROW };
  }

  private note(text: string, x: number): Row {
    return { marks: [this.text(text, x, SIZE.note)], width: x + this.settings.measure(text, SIZE.note), height: ROW };
  }

  private text(text: string, x: number, size: number, anchor: 'start' | 'middle' | 'end' = 'start'): PlainMark {
    const opacity = size === SIZE.note ? MUTED_OPACITY : 1;
    return { kind: 'text', text, x, y: TEXT_DROP * size, anchor, size, colour: this.textColour, opacity };
  }
}

function symbol(x: number, radius: number, colour: string, shape = 0): PlainMark {
  return { kind: 'symbol', x, y: 0, radius, shape, colour: parseColour(colour) };
}

function dash(width: number, colour: string): PlainMark {
  return { kind: 'stroke', path: [0, 0, DASH, 0], width, colour: parseColour(colour) };
}
