import { Cancelled, InputError, messageOf } from '../../core/errors';
import { ChangedElsewhere } from '../../engine/file-stamp';

const OUT_OF_MEMORY =
  /out of memory|allocation failed|invalid array buffer length|could not allocate|memory limit|unable to grow/i;
const STILL_SAFE = 'Your work is unchanged and can still be saved.';
const NO_MEMORY = `There was not enough memory. Close other programs or filter the graph. ${STILL_SAFE}`;

export function isOutOfMemory(message: string): boolean {
  return OUT_OF_MEMORY.test(message);
}

/** Turns what went wrong in a worker, or to one, into an error that can be shown as it is. */
export function plainFailure(name: string, message: string): Error {
  if (name === 'Cancelled') return new Cancelled();
  if (name === 'InputError') return new InputError(message);
  if (name === 'ChangedElsewhere') return new ChangedElsewhere(message);
  if (message === NO_MEMORY || isOutOfMemory(message)) return new Error(NO_MEMORY);
  return new Error(`A background task failed (${message.replace(/\.$/, '')}). ${STILL_SAFE}`);
}

export function describeError(error: unknown): { name: string; message: string } {
  const name = error instanceof Error ? error.name : 'Error';
  const message = messageOf(error);
  return { name, message: name === 'RangeError' && isOutOfMemory(message) ? NO_MEMORY : message };
}
