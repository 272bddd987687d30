// What runs in the library's worker in a browser.
import { InputError, messageOf } from '../core/errors';
import type { Positions } from '../core/graph/graph';
import type { PassMonitor } from '../core/layout/pass';
import { solveHere, type Request } from './solve-here';

export type Report =
  | { kind: 'ready' }
  | { kind: 'progress'; phase: string; fraction: number }
  | { kind: 'notice'; text: string }
  | { kind: 'done'; positions: Positions }
  | { kind: 'failed'; message: string; badInput: boolean };

/** A browser starts the pool's threads only while this one is idle, so it pauses after its first few iterations. */
const PAUSES = 8;

const report = (message: Report): void => postMessage(message);

onmessage = ({ data }: MessageEvent<Request>) => {
  let pauses = 0;
  const monitor: PassMonitor = {
    progress: (phase, fraction) => report({ kind: 'progress', phase, fraction }),
    notice: (text) => report({ kind: 'notice', text }),
    rest: async () => void (pauses++ < PAUSES && (await new Promise((resolve) => setTimeout(resolve, 1)))),
  };
  solveHere(data, monitor).then(
    (positions) => report({ kind: 'done', positions }),
    (error) => report({ kind: 'failed', message: messageOf(error), badInput: error instanceof InputError }),
  );
};
report({ kind: 'ready' });
