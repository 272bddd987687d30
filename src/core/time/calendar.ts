// The periods by which a timeline counts and moves: days, months and years, or round numbers of steps.
import type { TimeFormat } from '../graph/columns';
import { dateText, DAY, dayAt, MINUTE, MONTHS } from './date-text';
import { instantText } from './time-format';
import type { TimeSpan } from './time-window';

/** Cuts time into numbered periods. */
export interface Period {
  readonly name: string;
  /** Of one period, or of a typical one. */
  readonly length: number;
  indexAt(instant: number): number;
  startOf(index: number): number;
}

const YEAR = 365.2425 * DAY;
/** 1970 began on a Thursday. */
const FIRST_MONDAY = 4 * DAY;

function even(name: string, length: number, origin = 0): Period {
  return {
    name,
    length,
    indexAt: (instant) => Math.floor((instant - origin) / length),
    startOf: (index) => origin + index * length,
  };
}

function ofMonths(name: string, months: number): Period {
  return {
    name,
    length: (months * YEAR) / 12,
    indexAt: (instant) =>
      Math.floor((12 * new Date(instant).getUTCFullYear() + new Date(instant).getUTCMonth()) / months),
    startOf(index) {
      const year = Math.floor((index * months) / 12);
      return dayAt(year, index * months - 12 * year + 1, 1);
    },
  };
}

/** Dividing would put 0.3 in the period before its own. */
function ofSteps(power: number): Period {
  const length = Number(`1e${power}`);
  const startOf = (index: number): number => Number(`${index}e${power}`);
  const indexAt = (instant: number): number => {
    const near = Math.round(instant / length);
    return startOf(near) <= instant ? near : near - 1;
  };
  return {
    name: power === 0 ? 'Step' : `${length.toLocaleString('en', { maximumFractionDigits: 20 })} steps`,
    length,
    indexAt,
    startOf,
  };
}

const CALENDAR = [
  even('Second', 1000),
  even('Minute', MINUTE),
  even('Hour', 60 * MINUTE),
  even('Day', DAY),
  even('Week', 7 * DAY, FIRST_MONDAY),
  ofMonths('Month', 1),
  ofMonths('Quarter', 3),
  ofMonths('Year', 12),
  ofMonths('Decade', 120),
  ofMonths('Century', 1200),
  ofMonths('Millennium', 12_000),
];

/** A timeline is never cut finer than this. */
const MOST_PERIODS = 6000;

/** The periods that cut the time from `first` to `last` into at least two, shortest first. There is always one. */
export function periodsFor(format: TimeFormat, first: number, last: number, grain = 0): Period[] {
  const top = Math.floor(Math.log10(last - first || 1));
  const all = format === 'steps' ? [-3, -2, -1, 0, 1].map((power) => ofSteps(top + power)) : CALENDAR;
  const least = format === 'years' ? YEAR : Math.max(grain, (last - first) / MOST_PERIODS);
  const coarse = all.filter(({ length }) => length >= least);
  const cutting = coarse.filter(({ indexAt }) => indexAt(last) > indexAt(first));
  return cutting.length > 0 ? cutting : [coarse[0] ?? all[all.length - 1]];
}

export function countOf({ indexAt }: Period, first: number, last: number): number {
  return indexAt(last) - indexAt(first) + 1;
}

/** The longest of the periods at whose starts the span begins and ends. */
export function periodOfSpan(periods: readonly Period[], { from, to }: TimeSpan): Period | undefined {
  return [...periods]
    .reverse()
    .find(({ indexAt, startOf }) => startOf(indexAt(from)) === from && startOf(indexAt(to)) === to);
}

/** Where the year, month or day ends that was typed as this instant. A time of day stands for itself. */
export function endOfTyped(instant: number, typed: string): number {
  if (typed.includes(':')) return instant;
  const name = /^\d{4}$/.test(typed) ? 'Year' : /^\d{4}-\d\d$/.test(typed) ? 'Month' : 'Day';
  const { indexAt, startOf } = CALENDAR.find((period) => period.name === name) as Period;
  return startOf(indexAt(instant) + 1);
}

/** The same for a bound that itself counts. */
export function lastInstantOf(instant: number, typed: string): number {
  return Math.max(instant, endOfTyped(instant, typed) - 1);
}

/** As briefly as it can be said: "May 2004", "2004 – 2006", "2004-05-03 – 2004-05-09". */
export function spanText(format: TimeFormat, span: TimeSpan): string {
  const { from, to } = span;
  if (format === 'steps') {
    const isWhole = Number.isInteger(from) && Number.isInteger(to);
    return joined(instantText(format, from), instantText(format, isWhole ? to - 1 : to));
  }
  const length = periodOfSpan(CALENDAR, span)?.length ?? 0;
  if (length < DAY) return joined(dateText(from), dateText(to));
  return joined(startText(from, length), startText(to - DAY, length));
}

/** The start of a period, for an axis. */
export function tickText(format: TimeFormat, instant: number, { length }: Period): string {
  if (format === 'steps') return instantText(format, instant);
  const text = startText(instant, length);
  return length < DAY ? text.replace(/^.* (\d\d:\d\d)(:00$)?/, '$1') : text.replace(/^(\D{3})\D* /, '$1 ');
}

/** The year, month, day or moment of an instant, as suits periods of this length. */
function startText(instant: number, length: number): string {
  const date = new Date(instant);
  if (length >= YEAR) return String(date.getUTCFullYear());
  return length >= YEAR / 12 ? `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}` : dateText(instant);
}

function joined(first: string, last: string): string {
  return first === last ? first : `${first} – ${last}`;
}
