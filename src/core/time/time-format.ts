import type { ColumnTime, TimeFormat, Value } from '../graph/columns';
import { parseDecimal } from '../graph/number-text';
import { dateText, DAY, dayAt, isoText, parseDate, type DateOrder } from './date-text';

interface FormatDescriptor {
  /** In menus and reports. */
  label: string;
  /** Between the numbers that it counts in and instants. Absent for dates that are written out. */
  counting?: { toInstant(value: number): number; fromInstant(instant: number): number };
  order?: DateOrder;
}

const SERIAL_OF_1970 = 25_569;

function unix(unit: string, perSecond: number): FormatDescriptor {
  const factor = perSecond / 1000;
  const counting =
    perSecond === 1
      ? { toInstant: (value: number) => value * 1000, fromInstant: (instant: number) => instant / 1000 }
      : { toInstant: (value: number) => value / factor, fromInstant: (instant: number) => instant * factor };
  return { label: `Unix time in ${unit}`, counting };
}

function yearToInstant(value: number): number {
  const start = dayAt(Math.floor(value), 1, 1);
  return start + (value - Math.floor(value)) * (dayAt(Math.floor(value) + 1, 1, 1) - start);
}

function yearOfInstant(instant: number): number {
  const year = new Date(instant).getUTCFullYear();
  return year + (instant - dayAt(year, 1, 1)) / (dayAt(year + 1, 1, 1) - dayAt(year, 1, 1));
}

/** A number between two dates, such as 20040547 on a slider, counts as the nearest date of its month or year. */
function digitsToInstant(value: number): number {
  const year = Math.floor(value / 1e4);
  const month = Math.floor(value / 100) % 100;
  if (month < 1) return dayAt(year, 1, 1);
  if (month > 12) return dayAt(year, 12, 31);
  const last = (month === 12 ? dayAt(year + 1, 1, 1) : dayAt(year, month + 1, 1)) - DAY;
  return Math.min(last, dayAt(year, month, 1) + Math.max(0, (Math.floor(value) % 100) - 1) * DAY);
}

function digitsOfInstant(instant: number): number {
  const date = new Date(instant);
  const day = 1e4 * date.getUTCFullYear() + 100 * (date.getUTCMonth() + 1) + date.getUTCDate();
  return day + instant / DAY - Math.floor(instant / DAY);
}

export const TIME_FORMATS: Readonly<Record<TimeFormat, FormatDescriptor>> = {
  date: { label: 'Date, as 2004-05-31 or 31 May 2004' },
  'day-first': { label: 'Date, as 31/05/2004', order: 'day-first' },
  'month-first': { label: 'Date, as 05/31/2004', order: 'month-first' },
  digits: { label: 'Date, as 20040531', counting: { toInstant: digitsToInstant, fromInstant: digitsOfInstant } },
  serial: {
    label: 'Date, as a spreadsheet counts it: 38138',
    counting: {
      // A fraction of a day is not exact, and would show 10:00 as 09:59:59.
      toInstant: (value) => 1000 * Math.round(((value - SERIAL_OF_1970) * DAY) / 1000),
      fromInstant: (instant) => SERIAL_OF_1970 + instant / DAY,
    },
  },
  years: { label: 'Year', counting: { toInstant: yearToInstant, fromInstant: yearOfInstant } },
  seconds: unix('seconds', 1),
  milliseconds: unix('milliseconds', 1e3),
  microseconds: unix('microseconds', 1e6),
  nanoseconds: unix('nanoseconds', 1e9),
  steps: { label: 'Steps with no date', counting: { toInstant: (value) => value, fromInstant: (value) => value } },
};

export const TIME_FORMAT_NAMES = Object.keys(TIME_FORMATS) as TimeFormat[];

/** Milliseconds since 1970 or, for `steps`, the number itself. NaN for a value that is no time in this format. */
export function instantOf(format: TimeFormat, value: Value): number {
  const { counting, order } = TIME_FORMATS[format];
  if (!counting) return parseDate(String(value), order);
  const number = typeof value === 'number' ? value : parseDecimal(String(value).trim());
  return Number.isFinite(number) ? counting.toInstant(number) : NaN;
}

/** A time as the user types it: a date, a year alone, or for `steps` a number. NaN if it is none. */
export function typedInstant(format: TimeFormat, text: string): number {
  if (format === 'steps') return instantOf(format, text);
  return /^\d{4}$/.test(text.trim()) ? dayAt(Number(text), 1, 1) : parseDate(text, TIME_FORMATS[format].order);
}

/** How a column in this format holds an instant. Dates that are written out become ISO 8601, which all of them read. */
export function valueOfInstant(format: TimeFormat, instant: number): number | string {
  return TIME_FORMATS[format].counting?.fromInstant(instant) ?? isoText(instant);
}

export function instantText(format: TimeFormat, instant: number): string {
  if (format === 'steps') return String(Number(instant.toPrecision(12)));
  if (format === 'years') return String(Math.floor(yearOfInstant(instant)));
  return dateText(instant);
}

/** A column's value as a date. One that is no time is given as it is. */
export function timeText(format: TimeFormat, value: Value): string {
  const instant = instantOf(format, value);
  return (!Number.isNaN(instant) && instantText(format, instant)) || String(value);
}

/** The value as people should see it: a time as a date, and any other as it is. */
export function shownValue({ type, time }: { type: string; time?: ColumnTime }, value: Value): Value {
  return time && type !== 'json' ? timeText(time.format, value) : value;
}

/** The format of the numbers by which a range, a histogram or a ramp knows a column of times. */
export function rangeFormatOf(type: string, format: TimeFormat): TimeFormat {
  return type !== 'text' || format === 'steps' ? format : 'milliseconds';
}

/** A number on a ramp as people should see it: a time as its day, or in full where the ramp spans only a few days. */
export function shownTick(ramp: { time?: TimeFormat; min: number; max: number }, value: number): Value {
  const { time, min, max } = ramp;
  if (!time) return value;
  const isShort = instantOf(time, max) - instantOf(time, min) < 3 * DAY;
  return isShort ? timeText(time, value) : timeText(time, value).replace(/ .*/, '');
}
