import { countOf, periodOfSpan, type Period } from '../../core/time/calendar';
import type { TimeSpan } from '../../core/time/time-window';

/** A play through the whole time should have at least this many frames, and no finer ones than that needs. */
const FEWEST_FRAMES = 5;

/** The period in which a timeline moves until the user chooses. People think in months sooner than in quarters. */
export function usualPeriod(periods: readonly Period[], first: number, last: number): Period {
  const usual = periods.filter((period) => period.name !== 'Quarter' && countOf(period, first, last) >= FEWEST_FRAMES);
  return usual.at(-1) ?? periods[0];
}

export function periodAt({ indexAt, startOf }: Period, instant: number): TimeSpan {
  return { from: startOf(indexAt(instant)), to: startOf(indexAt(instant) + 1) };
}

function shiftedIn({ indexAt, startOf }: Period, { from, to }: TimeSpan, by: number): TimeSpan {
  return { from: startOf(indexAt(from) + by), to: startOf(indexAt(to) + by) };
}

/** A window of whole periods moves by one, so that a month stays a month. Any other moves by its own length. */
export function stepped(span: TimeSpan, by: 1 | -1, period: Period): TimeSpan {
  if (periodOfSpan([period], span)) return shiftedIn(period, span, by);
  const length = span.to - span.from;
  return { from: span.from + by * length, to: span.to + by * length };
}

/** The window as near as it can be to `by` later, in the first of these periods of which it is a whole number. */
export function dragged(span: TimeSpan, by: number, periods: readonly Period[]): TimeSpan {
  const period = periods.find((candidate) => periodOfSpan([candidate], span));
  return period ? shiftedIn(period, span, Math.round(by / period.length)) : { from: span.from + by, to: span.to + by };
}
