const NANOSECONDS = 1_000_000_000n;

const twoDigits = (value: bigint): string => String(value).padStart(2, '0');

function fractionText(nanoseconds: bigint): string {
  return nanoseconds === 0n ? '' : `.${String(nanoseconds).padStart(9, '0')}`.replace(/(000)+$/, '');
}

/** ISO 8601 with no zone, and with no time of day at midnight, from nanoseconds since 1970. */
export function dateText(nanoseconds: bigint): string {
  const fraction = ((nanoseconds % NANOSECONDS) + NANOSECONDS) % NANOSECONDS;
  const date = new Date(1000 * Number((nanoseconds - fraction) / NANOSECONDS));
  if (Number.isNaN(date.getTime())) return '';
  return (date.toISOString().replace('.000Z', '') + fractionText(fraction)).replace(/T00:00:00$/, '');
}

/** A time of day or a duration in nanoseconds, as 08:15:00. The hours go on past 23. */
export function clockText(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${clockText(-nanoseconds)}`;
  const seconds = nanoseconds / NANOSECONDS;
  const parts = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n];
  return parts.map(twoDigits).join(':') + fractionText(nanoseconds % NANOSECONDS);
}
