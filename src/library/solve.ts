// In Node. The build for browsers takes solve.web.ts instead.
import { setImmediate } from 'node:timers/promises';
import type { Positions } from '../core/graph/graph';
import type { Monitor } from '../core/monitor';
import { solveHere, type Request } from './solve-here';

/** Lets the event loop turn after each iteration. It ends early when the monitor throws, or the signal aborts. */
export function solve(request: Request, monitor: Monitor, signal?: AbortSignal): Promise<Positions> {
  return solveHere(request, { ...monitor, poll: () => signal?.throwIfAborted(), rest: () => setImmediate() });
}
