import { APOSTROPHE } from '../../../core/graph/characters';
import type { Row } from '../../rows/row';

// A spreadsheet runs a cell that starts with = + - or @, and shows it as text after an apostrophe. A text that already
// starts with such an apostrophe gets one more, so that taking one off always gives back what was written.

const RISKY = /^'*(\s*[=+\-@]|[\t\r])/;
const HARMLESS_NUMBER = /^-\d+(\.\d+)?$/;

export function guarded(text: string): string {
  return RISKY.test(text) && !HARMLESS_NUMBER.test(text) ? `'${text}` : text;
}

export function unguarded(text: string): string {
  return text.startsWith("'") && RISKY.test(text) ? text.slice(1) : text;
}

export function removeGuards(row: Row): void {
  for (let cell = 0; cell < row.count; cell++) {
    if (row.bytes[row.starts[cell]] === APOSTROPHE && RISKY.test(row.text(cell))) row.starts[cell]++;
  }
}
