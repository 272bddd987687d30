import type { Value } from '../../core/graph/columns';

const grouped = new Intl.NumberFormat('en');
const BYTE_UNITS = ['bytes', 'kB', 'MB', 'GB', 'TB'];

export function formatCount(count: number): string {
  return grouped.format(count);
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function rounded(value: number, digits: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(digits));
}

/** Whole numbers stay as they are, since they may be years or codes. */
export function formatValue(value: Value): string {
  return String(typeof value === 'number' ? rounded(value, 7) : value);
}

export function formatChange(change: number, decimals: number): string {
  const size = Math.abs(change).toFixed(decimals);
  return Number(size) === 0 ? 'same' : `${change > 0 ? '+' : '−'}${size}`;
}

export function formatBytes(bytes: number): string {
  const power = Math.min(BYTE_UNITS.length - 1, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(2))} ${BYTE_UNITS[power]}`;
}
