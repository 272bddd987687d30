import { InputError } from '../core/errors';

/** A fault at a line of the file being read. The user sees "trees.graphml, line 7: " and then the reason. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    reason: string,
  ) {
    super(reason);
  }
}

/** Gives a line to an `InputError` that has none, such as a limit that the builder met. Other errors pass unchanged. */
export function atLine(error: unknown, line: number): unknown {
  return error instanceof InputError && !(error instanceof LineError) ? new LineError(line, error.message) : error;
}

/** Puts the file's name, and the line if there is one, before an `InputError`'s reason. */
export function inFile(error: unknown, name: string): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(`${name}${error instanceof LineError ? `, line ${error.line}` : ''}: ${error.message}`);
}

const QUOTED_LENGTH = 60;

/** A file's own text, made short and harmless for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text);
}
