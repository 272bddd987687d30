/** A fault in what the user gave us. Its message is shown as it is, with no stack trace. */
export class InputError extends Error {
  override name = 'InputError';
}

/** Thrown out of a job that the user stopped. */
export class Cancelled extends Error {
  override name = 'Cancelled';

  constructor() {
    super('Stopped.');
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
