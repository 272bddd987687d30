import type { DIAGNOSTIC_INPUTS } from '../../protocol/calls/diagnostics';
import type { Handlers } from './handler';

export const DIAGNOSTIC_HANDLERS: Handlers<keyof typeof DIAGNOSTIC_INPUTS> = {
  // On the thread of the passes, so that it reaches each driver just as they do, and times none beside one.
  diagnose: ({ jobs }, { compile }) =>
    jobs.track('diagnostics', 'Diagnostics', (job) => {
      jobs.passQueue.keepsThread = true;
      return jobs.passQueue.run('examine', { retry: true, compile }, job);
    }),
};
