import { Cancelled } from '../../core/errors';
import type { Monitor } from '../../core/monitor';
import { clearBar, terminal } from './terminal';

export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Lets a write remove its draft before a signal ends the process. At any other time signals are left to the system,
 * which ends the process at once, where a handler would have to wait for the computing to end.
 */
export async function interruptibly(write: (monitor: Monitor) => Promise<void>): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const receive = (signal: NodeJS.Signals): void => void (received = signal);
  const progress = (phase: string, fraction: number): void => {
    if (received) throw new Cancelled();
    terminal.progress(phase, fraction);
  };
  for (const signal of SIGNALS) process.on(signal, receive);
  try {
    await write({ ...terminal, progress });
  } finally {
    for (const signal of SIGNALS) process.off(signal, receive);
    clearBar();
    if (received) process.kill(process.pid, received);
  }
}
