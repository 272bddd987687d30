import { workerFrom } from '../compute/cpu/host-threads.web';
import { InputError } from '../core/errors';
import type { Positions } from '../core/graph/graph';
import type { Monitor } from '../core/monitor';
import { solveHere, type Request } from './solve-here';
import type { Report } from './worker.web';

/** The bundle of worker.web.ts, which the build puts here. */
declare const WORKER_SCRIPT: string;

/** An idle worker is kept this long for the next call. Ending it is the only way to free its memory. */
const IDLE_MS = 5000;
/** Without a worker, the page gets a turn this often. */
const SLICE_MS = 20;

let idle: { worker: Worker; timer: ReturnType<typeof setTimeout> } | undefined;

/** In a worker or, where the page may have none, in slices on its own thread. */
export async function solve(request: Request, monitor: Monitor, signal?: AbortSignal): Promise<Positions> {
  clearTimeout(idle?.timer);
  const worker = idle?.worker ?? (await startWorker());
  idle = undefined;
  if (!worker) return solveHere(request, { ...monitor, rest: slicer() });
  try {
    const positions = await solveIn(worker, request, monitor, signal);
    const end = (): void => {
      worker.terminate();
      idle = undefined;
    };
    idle = { worker, timer: setTimeout(end, IDLE_MS) };
    return positions;
  } catch (error) {
    worker.terminate();
    throw error;
  }
}

/** A content security policy refuses a worker by an exception in some browsers, and by an event in others. */
function startWorker(): Promise<Worker | undefined> {
  return new Promise<Worker | undefined>((resolve) => {
    const worker = workerFrom(WORKER_SCRIPT);
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
  }).catch(() => undefined);
}

function solveIn(worker: Worker, request: Request, monitor: Monitor, signal?: AbortSignal): Promise<Positions> {
  let abort: () => void;
  return new Promise<Positions>((resolve, reject) => {
    signal?.addEventListener('abort', (abort = () => reject(signal.reason)));
    signal?.throwIfAborted();
    worker.onerror = ({ message }) => reject(new Error(`The layout's worker failed: ${message}`));
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      try {
        if (data.kind === 'progress') monitor.progress(data.phase, data.fraction);
        else if (data.kind === 'notice') monitor.notice(data.text);
        else if (data.kind === 'done') resolve(data.positions);
        else if (data.kind === 'failed') reject(new (data.badInput ? InputError : Error)(data.message));
      } catch (error) {
        reject(error);
      }
    };
    worker.postMessage(request);
  }).finally(() => signal?.removeEventListener('abort', abort));
}

function slicer(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < SLICE_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  };
}
