import type { TimeFormat, Value } from '../../core/graph/columns';
import { timeText } from '../../core/time/time-format';
import { formatValue } from './numbers';

/** An attribute's value as the window shows it: times as dates, and other numbers rounded. */
export function cellText(column: { type: string; time?: TimeFormat } | undefined, value: Value | null): string {
  if (value === null) return '';
  return column?.time && column.type !== 'json' ? timeText(column.time, value) : formatValue(value);
}

/** The same with nothing rounded, to be edited. */
export function fullText(column: { type: string; time?: TimeFormat } | undefined, value: Value | null): string {
  return column?.time && typeof value === 'number' ? cellText(column, value) : String(value ?? '');
}
