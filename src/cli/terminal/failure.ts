import { InputError, messageOf } from '../../core/errors';
import { isOutOfMemory } from '../../workspace/threads/failure';
import { printMessage } from './terminal';

/** Ends the command with one message. Set HEAVYTAIL_DEBUG to see the stack as well. */
export function fail(error: unknown): never {
  if (isClosedPipe(error)) process.exit(0);
  printMessage(`heavytail: ${explanationOf(error)}`);
  if (process.env.HEAVYTAIL_DEBUG) console.error(error);
  process.exit(1);
}

/** A reader such as `head` may leave early. That is no fault, and losing notices is no reason to stop. */
export function leaveQuietlyOnClosedPipes(): void {
  process.stdout.on('error', fail);
  process.stderr.on('error', () => {});
}

function isClosedPipe(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'EPIPE';
}

function explanationOf(error: unknown): string {
  const message = messageOf(error);
  if (error instanceof InputError) return message;
  if (isOutOfMemory(message)) return 'There was not enough memory for this graph.';
  return `${message.replace(/\.$/, '')}. Set HEAVYTAIL_DEBUG=1 to see where this happened.`;
}
