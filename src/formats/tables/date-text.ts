/** ISO 8601 with no zone, and with no time of day at midnight. */
export function dateText(date: Date): string {
  return Number.isNaN(date.getTime()) ? '' : date.toISOString().replace(/T00:00:00\.000Z$|\.000Z$|Z$/, '');
}
