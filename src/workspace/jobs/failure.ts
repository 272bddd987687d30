import { Cancelled, InputError, messageOf } from '../../core/errors';

const OUT_OF_MEMORY = /out of memory|allocation failed|could not allocate|memory limit|unable to grow/i;
const STILL_SAFE = 'Your work is unchanged and can still be saved.';

export function isOutOfMemory(message: string): boolean {
  return OUT_OF_MEMORY.test(message);
}

/** Turns what went wrong in a worker, or to one, into an error that can be shown as it is. */
export function plainFailure(name: string, message: string): Error {
  if (name === 'Cancelled') return new Cancelled();
  if (name === 'InputError') return new InputError(message);
  if (isOutOfMemory(message)) {
    return new Error(`There was not enough memory. Close other programs or filter the graph. ${STILL_SAFE}`);
  }
  return new Error(`A background task failed (${message.replace(/\.$/, '')}). ${STILL_SAFE}`);
}

export function describeError(error: unknown): { name: string; message: string } {
  return { name: error instanceof Error ? error.name : 'Error', message: messageOf(error) };
}
