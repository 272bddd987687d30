import type { Monitor } from '../../core/monitor';
import { printable } from './text';

/** Work that ends sooner than this never shows a bar. */
const FIRST_DRAW_MS = 400;
const REDRAW_MS = 80;
const BAR_CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

let nextDraw = FIRST_DRAW_MS;
let barShows = false;
let results: NodeJS.WriteStream = process.stdout;

/** Progress and notices go to standard error, and progress only where that is a terminal. */
export const terminal: Monitor = {
  progress(phase, fraction) {
    if (performance.now() < nextDraw) return;
    nextDraw = process.stderr.isTTY && process.env.TERM !== 'dumb' ? performance.now() + REDRAW_MS : Infinity;
    if (nextDraw < Infinity) drawBar(phase, Math.min(1, Math.max(0, fraction || 0)));
  },
  notice: (text) => printMessage(`Note: ${text}`),
};

function drawBar(phase: string, fraction: number): void {
  const bar = '█'.repeat(Math.round(fraction * BAR_CELLS)).padEnd(BAR_CELLS, '░');
  const line = `${bar} ${String(Math.floor(100 * fraction)).padStart(3)}%  ${printable(phase)}`;
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  barShows = true;
}

export function clearBar(): void {
  if (barShows) process.stderr.write(CLEAR_LINE);
  barShows = false;
}

export function printMessage(text: string): void {
  clearBar();
  process.stderr.write(`${printable(text)}\n`);
}

/** For when standard output carries a file. */
export function keepResultsOffStandardOutput(): void {
  results = process.stderr;
}

export function printResult(text: string): void {
  clearBar();
  results.write(`${printable(text)}\n`);
}

export function printJson(result: object): void {
  clearBar();
  results.write(`${JSON.stringify(result, null, 2)}\n`);
}
