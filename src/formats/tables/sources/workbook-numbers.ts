import { clockText, dateText } from './date-text';

/** What a cell's format makes of its number. A code is shown with zeros in front, up to so many digits. */
export type NumberLook = 'date' | 'duration' | { readonly codeDigits: number };

/** The serial numbers of 1 January 1970. */
export const EPOCHS = { from1900: 25_569, from1904: 24_107 };

const SECONDS_PER_DAY = 86_400;
/** Excel counts a 29 February 1900 that never was. */
const FALSE_LEAP_DAY = 60;
/** The formats that a workbook need not spell out (ECMA-376, 18.8.30), with the East Asian ones. */
const BUILT_IN_DATES = /^(1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8])$/;
const BUILT_IN_DURATION = '46';
const LITERALS = /"[^"]*"|[\\_*]./g;

export function lookOfFormat(id: string, code: string | undefined): NumberLook | undefined {
  if (code === undefined) return id === BUILT_IN_DURATION ? 'duration' : BUILT_IN_DATES.test(id) ? 'date' : undefined;
  if (/^0{2,20}$/.test(code)) return { codeDigits: code.length };
  const bare = code.replace(LITERALS, '');
  if (/\[(h+|m+|s+)\]/i.test(bare)) return 'duration';
  return /[ymdh]|ss/i.test(bare.replace(/\[[^\]]*\]|standard/gi, '')) ? 'date' : undefined;
}

function nanosecondsOf(days: number): bigint {
  return BigInt(Math.round(days * SECONDS_PER_DAY)) * 1_000_000_000n;
}

/** The text of a numeric cell. */
export function numberText(value: string, look: NumberLook | undefined, epoch: number): string {
  const number = Number(value);
  if (!Number.isFinite(number * SECONDS_PER_DAY)) return value;
  if (look === 'duration' || (look === 'date' && number < 1)) return clockText(nanosecondsOf(number));
  if (look === 'date') {
    const isEarly = epoch === EPOCHS.from1900 && number < FALSE_LEAP_DAY;
    return dateText(nanosecondsOf(number + Number(isEarly) - epoch)) || value;
  }
  if (look && /^\d+$/.test(value)) return value.padStart(look.codeDigits, '0');
  // Excel writes 0.1 as 0.10000000000000001, and a long id with an exponent.
  return /^-?\d+$/.test(value) ? value : String(number);
}
