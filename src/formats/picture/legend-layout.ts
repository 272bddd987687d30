import { labelOfValue } from '../../core/scene/model/label-text';
import type { MeasureText } from '../../core/scene/labels/labels';
import type { Legend } from '../../core/scene/model/scene';
import { shownTick } from '../../core/time/time-format';

/** `x` is where it starts and `y` is its middle. */
export type LegendMark = { x: number; y: number } & (
  | { kind: 'text'; text: string; size: number; muted: boolean }
  | { kind: 'swatch'; width: number; height: number; colour: string }
  | { kind: 'ramp'; width: number; height: number; stops: readonly string[] }
);

/** A column of legends, in CSS pixels from its top left corner. */
export interface LegendLayout {
  marks: LegendMark[];
  width: number;
  height: number;
}

export const MUTED_OPACITY = 0.65;
const PADDING = 20;
const ROW = 19;
const SWATCH = 10;
const RAMP_WIDTH = 150;
const SIZE = { title: 13, entry: 12, note: 11 };

export function layOutLegends(legends: readonly Legend[], measure: MeasureText): LegendLayout {
  const marks: LegendMark[] = [];
  let y = PADDING + ROW / 2;
  for (const legend of legends) {
    const title = labelOfValue(legend.column) + (legend.subject === 'edges' ? ' (edges)' : '');
    const body = legend.kind === 'ramp' ? rampRows(legend, measure) : categoryRows(legend, measure);
    for (const row of [[text(0, title, SIZE.title)], ...body, []]) {
      marks.push(...row.map((mark) => ({ ...mark, y })));
      y += ROW;
    }
  }
  const ends = marks.map((mark) => mark.x + (mark.kind === 'text' ? measure(mark.text, mark.size) : mark.width));
  return { marks, width: marks.length === 0 ? 0 : Math.max(...ends) + PADDING, height: y - ROW / 2 };
}

function text(x: number, content: string, size: number): LegendMark {
  return { kind: 'text', x, y: 0, text: content, size, muted: size === SIZE.note };
}

function categoryRows(legend: Extract<Legend, { kind: 'category' }>, measure: MeasureText): LegendMark[][] {
  const entries = legend.entries.filter(({ shown }) => shown > 0);
  const counts = entries.map(({ shown }) => shown.toLocaleString('en'));
  const widths = entries.map(({ label }, row) => measure(label, SIZE.entry) + measure(counts[row], SIZE.note));
  const right = SWATCH + 24 + Math.max(0, ...widths);
  const rows = entries.map(({ label, colour }, row): LegendMark[] => [
    { kind: 'swatch', x: 0, y: 0, width: SWATCH, height: legend.subject === 'nodes' ? SWATCH : 3, colour },
    text(SWATCH + 7, label, SIZE.entry),
    text(right - measure(counts[row], SIZE.note), counts[row], SIZE.note),
  ]);
  const more = `and ${legend.unlisted.toLocaleString('en')} more`;
  return legend.unlisted > 0 ? [...rows, [text(SWATCH + 7, more, SIZE.note)]] : rows;
}

function rampRows(
  { stops, min, middle, max, time }: Extract<Legend, { kind: 'ramp' }>,
  measure: MeasureText,
): LegendMark[][] {
  const ticks = [min, middle, max].map((value) => labelOfValue(shownTick({ time, min, max }, value)));
  const widths = ticks.map((tick) => measure(tick, SIZE.note));
  const width = Math.max(RAMP_WIDTH, 3.3 * Math.max(...widths));
  return [
    [{ kind: 'ramp', x: 0, y: 0, width, height: SWATCH, stops }],
    ticks.map((tick, at) => text(((width - widths[at]) * at) / 2, tick, SIZE.note)),
  ];
}
