// Threads in Node. The library's build for browsers takes host-threads.web.ts instead.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { threadLimits } from './address-space';

export interface Helper {
  terminate(): unknown;
}

const HELPER_CODE_MB = 16;

export function canShareWork(): boolean {
  return true;
}

export function coreCount(): number {
  return availableParallelism();
}

/** Calls the function whose source is given on a new thread, which does not keep the process alive. */
export function startHelper(source: string, workerData: unknown): Helper {
  const threads = `(process.getBuiltinModule?.('node:worker_threads') ?? require('node:worker_threads'))`;
  const options = { eval: true, workerData, execArgv: [], resourceLimits: threadLimits(HELPER_CODE_MB) };
  const helper = new Worker(`(${source})(${threads}.workerData)`, options);
  helper.on('error', () => {}).unref();
  return helper;
}
