import { findColumn, type Column } from '../graph/columns';
import { instantReader, isTime } from './time-column';

/**
 * The attributes that say when a node or an edge exists: `at` one moment, from `start` to `end`, or in `spells`. Both
 * ends count. An item with no start has always existed, and one with no end goes on.
 */
export interface Timing {
  at?: string;
  start?: string;
  end?: string;
  spells?: string;
}

/** The instants from `from` up to, but not including, `to`. */
export interface TimeSpan {
  from: number;
  to: number;
}

export interface TimeWindow extends TimeSpan {
  nodes?: Timing;
  edges?: Timing;
}

export type Subject = Exclude<keyof TimeWindow, keyof TimeSpan>;

/** Whether `test` holds for some stretch of time in which the row exists. */
export type SpellReader = (row: number, test: (start: number, end: number) => boolean) => boolean;

/** `undefined` where none of the timing's attributes is there and holds times. */
export function spellReader(columns: readonly Column[], timing: Timing = {}): SpellReader | undefined {
  const [at, start, end] = [timing.at, timing.start, timing.end].map((name) => {
    const column = name === undefined ? undefined : findColumn(columns, name);
    return column && isTime(column) ? instantReader(column) : undefined;
  });
  const listed = timing.spells === undefined ? undefined : findColumn(columns, timing.spells);
  const { instants, offsets } = listed?.time ?? {};
  const spells =
    listed?.type === 'json' && instants && offsets ? { codes: listed.codes, instants, offsets } : undefined;
  if (!start && !end && !spells) {
    if (!at) return undefined;
    return (row, test) => {
      const instant = at(row);
      return !Number.isNaN(instant) && test(instant, instant);
    };
  }
  return (row, test) => {
    if (spells && spells.codes[row] >= 0) {
      const code = spells.codes[row];
      for (let bound = spells.offsets[code]; bound < spells.offsets[code + 1]; bound += 2) {
        if (test(spells.instants[bound], spells.instants[bound + 1])) return true;
      }
      return false;
    }
    const instant = at ? at(row) : NaN;
    if (!Number.isNaN(instant)) return test(instant, instant);
    const first = start ? start(row) : NaN;
    const last = end ? end(row) : NaN;
    return test(Number.isNaN(first) ? -Infinity : first, Number.isNaN(last) ? Infinity : last);
  };
}

/** Clears the mask for each row that exists at no time in the span. False if the rows have no times to go by. */
export function keepDuring(
  mask: Uint8Array,
  columns: readonly Column[],
  timing: Timing = {},
  { from, to }: TimeSpan,
): boolean {
  const read = spellReader(columns, timing);
  if (!read) return false;
  const { at, ...lasting } = timing;
  const moments = at !== undefined && !spellReader(columns, lasting) && findColumn(columns, at);
  if (moments) {
    // The commonest case by far, in a loop with no branch.
    const instantAt = instantReader(moments);
    for (let row = 0; row < mask.length; row++) {
      const instant = instantAt(row);
      mask[row] &= Number(instant >= from) & Number(instant < to);
    }
  } else {
    const overlaps = (start: number, end: number): boolean => start < to && end >= from;
    for (let row = 0; row < mask.length; row++) if (mask[row] === 1 && !read(row, overlaps)) mask[row] = 0;
  }
  return true;
}
