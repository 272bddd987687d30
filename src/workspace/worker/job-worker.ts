import { parentPort } from 'node:worker_threads';
import { sharedCopy, type ArrayType } from '../../core/shared-array';
import { Control } from '../threads/control';
import { describeError } from '../threads/failure';
import { collectGarbage } from '../threads/garbage';
import type { Assignment, TaskOutcome, JobReport } from '../threads/messages';
import { JobMonitor } from './job-monitor';
import { TASKS, type TaskName } from './tasks';

const IDLE_MS = 2000;

const post = (message: JobReport | TaskOutcome): void => parentPort?.postMessage(message);
let idle: NodeJS.Timeout | undefined;

/**
 * What a task gives is passed from thread to thread afterwards, and only shared memory passes without a copy. An array
 * that it holds twice stays one.
 */
function shared(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => shared(item, copies));
  if (!ArrayBuffer.isView(value))
    return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, shared(v, copies)]));
  if (value.buffer instanceof SharedArrayBuffer) return value;
  const Type = value instanceof Uint8Array ? Uint8Array : value.constructor;
  if (!copies.has(value)) copies.set(value, sharedCopy(Type as ArrayType<Uint8Array>, value as Uint8Array));
  return copies.get(value);
}

async function perform({ name, input, cells }: Assignment): Promise<void> {
  clearTimeout(idle);
  try {
    const task = await TASKS[name as TaskName]();
    post({ kind: 'done', output: shared(await task(input as never, new JobMonitor(new Control(cells), post))) });
  } catch (error) {
    post({ kind: 'failed', ...describeError(error) });
  }
  idle = setTimeout(collectGarbage, IDLE_MS);
}

parentPort?.on('message', (assignment: Assignment) => void perform(assignment));
