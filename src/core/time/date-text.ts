// Dates as people and programs write them. An instant is milliseconds since 1970, and a date with no zone is in UTC.

export type DateOrder = 'day-first' | 'month-first';

export const MINUTE = 60_000;
export const DAY = 86_400_000;
/** The year 100,000. Nothing as far from 1970 is taken for a date. */
export const LAST_INSTANT = 3.1e15;
/** The Gregorian calendar repeats after 400 years. */
const CYCLE = 146_097 * DAY;
/** As in POSIX, a two-digit year from this one on is of the 1900s. */
const PIVOT_YEAR = 69;

export const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)(.*)$/;
const YEAR_AND_MONTH = /^(\d{4})-(\d\d)$/;
const BASIC = /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d(?:\.\d+)?)?(Z|[-+]\d{2,4})?)?$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)(.*)$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- /]([a-z]{3,9})\.?,?[- /](\d{4}|\d\d)(?!\d)(.*)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.? +(\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)(.*)$/i;
/** As C's `ctime` writes it: Oct 10 20:19:24 +0000 2018. */
const CLOCK_THEN_YEAR = /^([a-z]{3}) +(\d\d?)( \d\d:.*) (\d{4})$/i;
const CLOCK =
  /^(?:T|,? +|:)(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?)? ?([ap]m)? ?(?:Z|UTC|GMT)? ?(?:([-+])(\d\d):?(\d\d)?)?(?: ?\(\w+\)|\[[\w/]+\])?$/i;

/** The start of a day, or NaN if the calendar has none such. January is 1. */
export function dayAt(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  // Date.UTC takes the years 0 to 99 for the 1900s.
  const start = Date.UTC(year + 400, month - 1, day);
  return day <= 28 || start < Date.UTC(year + 400, month, 1) ? start - CYCLE : NaN;
}

/** NaN for what is no date. One such as 01/05/2004 is read only if its order is given. */
export function parseDate(written: string, order?: DateOrder): number {
  const text = written.trim();
  let parts;
  if ((parts = YEAR_FIRST.exec(text))) return dayAt(+parts[1], +parts[3], +parts[4]) + clockOf(parts[5]);
  if ((parts = YEAR_AND_MONTH.exec(text))) return dayAt(+parts[1], +parts[2], 1);
  if ((parts = BASIC.exec(text))) {
    const [, year, month, day, hours, minutes, seconds = '00', zone = ''] = parts;
    return dayAt(+year, +month, +day) + (hours ? clockOf(`T${hours}:${minutes}:${seconds}${zone}`) : 0);
  }
  if ((parts = YEAR_LAST.exec(text))) {
    const [day, month] = order === 'day-first' ? [parts[1], parts[3]] : [parts[3], parts[1]];
    return order ? dayAt(yearOf(parts[4]), +month, +day) + clockOf(parts[5]) : NaN;
  }
  return parseNamedMonth(text.replace(WEEKDAY, ''));
}

function parseNamedMonth(text: string): number {
  const at = (year: string, month: string, day: string, clock: string): number =>
    dayAt(yearOf(year), monthCalled(month), +day) + clockOf(clock);
  let parts;
  if ((parts = DAY_THEN_NAME.exec(text))) return at(parts[3], parts[2], parts[1], parts[4]);
  if ((parts = NAME_THEN_DAY.exec(text))) return at(parts[3], parts[1], parts[2], parts[4]);
  if ((parts = CLOCK_THEN_YEAR.exec(text))) return at(parts[4], parts[1], parts[2], parts[3]);
  return NaN;
}

function monthCalled(name: string): number {
  return 1 + MONTHS.findIndex((month) => month.toLowerCase().startsWith(name.toLowerCase()));
}

function yearOf(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < PIVOT_YEAR ? 2000 : 1900);
}

/** What a time of day and its zone add to the start of the day. */
function clockOf(text: string): number {
  if (text === '' || text === 'Z') return 0;
  const parts = CLOCK.exec(text);
  if (!parts) return NaN;
  const [, written, minutes = '0', second = '0', half, sign, zoneHours = '0', zoneMinutes = '0'] = parts;
  const seconds = Number(second.replace(',', '.'));
  if (+written > (half ? 12 : 24) || +minutes > 59 || seconds >= 61) return NaN;
  const hours = half ? (+written % 12) + (/p/i.test(half) ? 12 : 0) : +written;
  const zone = (sign === '-' ? -1 : 1) * (60 * +zoneHours + +zoneMinutes);
  return (60 * hours + +minutes - zone) * MINUTE + 1000 * seconds;
}

/** ISO 8601 in UTC, with no time of day at midnight. Empty for an instant beyond any calendar. */
export function isoText(instant: number): string {
  const date = new Date(Math.floor(instant));
  if (Number.isNaN(date.getTime())) return '';
  return date.toISOString().replace(/(T00:00:00)?\.000Z$|Z$/, '');
}

/** For people: 2004-05-01 13:05:07. */
export function dateText(instant: number): string {
  return isoText(1000 * Math.floor(instant / 1000)).replace('T', ' ');
}
