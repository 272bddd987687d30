import { isUtf8 } from 'node:buffer';

const MOST_DECIMALS = 400;

/** Older writers do not mark their strings, so bytes are text if they can be. */
function bytesText(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString(isUtf8(bytes) ? 'utf8' : 'hex');
}

function jsonPart(_: string, part: unknown): unknown {
  if (part instanceof Uint8Array) return bytesText(part);
  if (ArrayBuffer.isView(part)) return Array.from(part as Int32Array);
  return typeof part !== 'bigint' ? part : Number.isSafeInteger(Number(part)) ? Number(part) : String(part);
}

export function plainText(value: unknown): string {
  if (typeof value !== 'object') return String(value);
  return value instanceof Uint8Array ? bytesText(value) : JSON.stringify(value, jsonPart);
}

export function decimalText(unscaled: bigint, statedScale: number): string {
  const scale = Math.min(MOST_DECIMALS, statedScale);
  if (unscaled < 0n) return `-${decimalText(-unscaled, scale)}`;
  if (!(scale > 0)) return String(unscaled);
  const digits = String(unscaled).padStart(scale + 1, '0');
  return `${digits.slice(0, -scale)}.${digits.slice(-scale)}`.replace(/\.?0*$/, '');
}
