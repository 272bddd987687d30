import { coreCount } from './host-threads';

/**
 * A seventh or more of a layout runs on one thread, so twice this many could save at most a seventh of the time, and
 * every kernel waits for its slowest thread.
 */
const MOST_THAT_PAY = 16;

export function defaultThreads(): number {
  return Math.max(1, Math.min(MOST_THAT_PAY, coreCount()));
}
