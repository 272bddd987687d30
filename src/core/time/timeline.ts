import type { TimeFormat } from '../graph/columns';
import type { Graph } from '../graph/graph';
import { countOf, periodsFor, type Period } from './calendar';
import { DAY, LAST_INSTANT } from './date-text';
import { spellReader, type SpellReader, type Subject, type TimeWindow } from './time-window';

const MOST_BARS = 240;

export interface Timeline {
  /** The earliest and latest instants that any item names. */
  first: number;
  last: number;
  /** A length of which every instant is a multiple: a day for dates with no time of day, 1 for whole steps, or else 0. */
  grain: number;
  /** What the bars count. */
  subject: Subject;
  /** The start of each bar, and the end of the last. */
  bounds: number[];
  /** How many items exist at some time in each bar. */
  counts: number[];
}

/** `undefined` where no item has a time. `shown` is 1 for the items to count; the extent is that of all. */
export function timelineOf(
  graph: Graph,
  timing: Pick<TimeWindow, Subject>,
  format: TimeFormat,
  shown?: Record<Subject, Uint8Array>,
): Timeline | undefined {
  const nodes = spellReader(graph.nodeColumns, timing.nodes);
  const edges = spellReader(graph.edgeColumns, timing.edges);
  const unit = format === 'steps' ? 1 : DAY;
  const limit = format === 'steps' ? Infinity : LAST_INSTANT;
  let [first, last, isWhole] = [Infinity, -Infinity, true];
  const note = (instant: number): void => {
    if (!(Math.abs(instant) < limit)) return;
    if (instant < first) first = instant;
    if (instant > last) last = instant;
    isWhole &&= instant % unit === 0;
  };
  const noteBoth = (start: number, end: number): boolean => (note(start), note(end), false);
  for (let node = 0; nodes && node < graph.nodeCount; node++) nodes(node, noteBoth);
  for (let edge = 0; edges && edge < graph.edgeCount; edge++) edges(edge, noteBoth);
  if (first > last) return undefined;
  const grain = isWhole ? unit : 0;
  const periods = periodsFor(format, first, last, grain);
  const bar = periods.find((period) => countOf(period, first, last) <= MOST_BARS) ?? periods[periods.length - 1];
  const bounds = boundsOf(bar, first, last);
  const subject = edges ? 'edges' : 'nodes';
  const counts = tally(
    (edges ?? nodes) as SpellReader,
    edges ? graph.edgeCount : graph.nodeCount,
    bounds,
    shown?.[subject],
  );
  return { first, last, grain, subject, bounds, counts };
}

function boundsOf(period: Period, first: number, last: number): number[] {
  return Array.from({ length: countOf(period, first, last) + 1 }, (_, bar) =>
    period.startOf(period.indexAt(first) + bar),
  );
}

function tally(read: SpellReader, rowCount: number, bounds: number[], shown?: Uint8Array): number[] {
  const bars = bounds.length - 1;
  /** -1 before the first bar, and `bars` after the last. */
  const barAt = (instant: number): number => {
    let bar = Math.max(-1, Math.min(bars, Math.floor((bars * (instant - bounds[0])) / (bounds[bars] - bounds[0]))));
    while (bar >= 0 && instant < bounds[bar]) bar--;
    while (bar < bars && instant >= bounds[bar + 1]) bar++;
    return bar;
  };
  const changes = new Int32Array(bars + 1);
  /** The bars in which this item was last counted. */
  const counted = { from: 0, to: 0 };
  const add = (start: number, end: number): boolean => {
    let from = Math.max(0, barAt(start));
    const to = Math.min(bars, barAt(end) + 1);
    // Two spells of one item in one bar count once.
    if (from >= counted.from) from = Math.max(from, counted.to);
    if (!(from < to)) return false;
    changes[from]++;
    changes[to]--;
    counted.from = Math.max(0, barAt(start));
    counted.to = to;
    return false;
  };
  for (let row = 0; row < rowCount; row++) {
    counted.from = counted.to = 0;
    if (shown?.[row] !== 0) read(row, add);
  }
  let count = 0;
  return Array.from(changes.subarray(0, bars), (change) => (count += change));
}
