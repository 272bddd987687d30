import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let written;
let now;

/** The monitor, as a command that has just started would have it. */
async function freshTerminal(isTTY) {
  vi.resetModules();
  const { terminal } = await import('../../src/cli/terminal/terminal');
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({ isTTY, columns: 40, write: (text) => written.push(text) });
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  return terminal;
}

beforeEach(() => {
  [written, now] = [[], 0];
  vi.stubEnv('TERM', 'xterm');
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test('the bar waits, fits the line, is not redrawn at every report, and makes way for a notice', async () => {
  const terminal = await freshTerminal(true);
  terminal.progress('Reading', 0.1);
  now = 1000;
  terminal.progress('Finding communities', 0.5);
  terminal.progress('Finding communities', 0.6);
  terminal.notice('Look.');
  expect(written).toEqual([`\r\x1b[K${'█'.repeat(12)}${'░'.repeat(12)}  50%  Finding `, '\r\x1b[K', 'Note: Look.\n']);
});

test('there is no bar in a log file', async () => {
  const terminal = await freshTerminal(false);
  now = 1000;
  terminal.progress('Reading', 0.5);
  expect(written).toEqual([]);
});
