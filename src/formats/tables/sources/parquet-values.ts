import type { ParquetParsers, SchemaElement } from 'hyparquet';
import { float32Text } from '../../output/float32-text';
import { clockText, dateText } from './date-text';
import { decimalText, plainText } from './value-text';

const NANOSECONDS_IN = { DAY: 86_400_000_000_000n, MILLIS: 1_000_000n, MICROS: 1000n, NANOS: 1n };
const INTERVAL_BYTES = 12;

/** The library's own make a `Date`, which ends at milliseconds. */
export const DATE_PARSERS: Partial<ParquetParsers> = {
  dateFromDays: (days) => dateText(BigInt(days) * NANOSECONDS_IN.DAY),
  timestampFromMilliseconds: (count) => dateText(count * NANOSECONDS_IN.MILLIS),
  timestampFromMicroseconds: (count) => dateText(count * NANOSECONDS_IN.MICROS),
  timestampFromNanoseconds: dateText,
};

function wholeOf(value: unknown): bigint {
  if (value instanceof Uint8Array)
    return BigInt.asIntN(8 * value.length, BigInt(`0x0${Buffer.from(value).toString('hex')}`));
  return typeof value === 'bigint' ? value : Number.isInteger(value) ? BigInt(value as number) : 0n;
}

/** Months, days and milliseconds, as an ISO 8601 duration. */
function intervalText(value: unknown): string {
  if (!(value instanceof Uint8Array) || value.length !== INTERVAL_BYTES) return plainText(value);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => Buffer.from(value).readUInt32LE(at));
  return `P${months}M${days}DT${milliseconds / 1000}S`;
}

/**
 * How a column's values are written as text. It takes the marks of decimals and intervals off `field`, so that they
 * arrive as stored: the library rounds decimals, which would merge long ids, and refuses intervals.
 */
export function takeOverSpelling(field: SchemaElement): (value: unknown) => string {
  const { converted_type: converted, logical_type: logical } = field;
  if (converted === 'DECIMAL' || converted === 'INTERVAL') field.converted_type = undefined;
  if (converted === 'INTERVAL') return intervalText;
  if (converted === 'DECIMAL' || logical?.type === 'DECIMAL') {
    const scale = (logical?.type === 'DECIMAL' ? logical.scale : field.scale) ?? 0;
    return (value) => decimalText(wholeOf(value), scale);
  }
  if (logical?.type === 'TIME' || converted === 'TIME_MILLIS' || converted === 'TIME_MICROS') {
    const unit = logical?.type === 'TIME' ? logical.unit : converted === 'TIME_MILLIS' ? 'MILLIS' : 'MICROS';
    return (value) => clockText(wholeOf(value) * NANOSECONDS_IN[unit]);
  }
  if (field.type === 'FLOAT') return (value) => (typeof value === 'number' ? float32Text(value) : plainText(value));
  return plainText;
}
