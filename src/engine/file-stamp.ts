import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../core/errors';

/** A file as it was when we last read or wrote it. Without a stamp, nothing is known of that. */
export interface KnownFile {
  path: string;
  stamp?: string;
}

export class ChangedElsewhere extends InputError {
  override name = 'ChangedElsewhere';
}

/** Differs whenever the file has been written. `undefined` if it is not there. */
export async function stampOf(path: string): Promise<string | undefined> {
  const found = await stat(path, { bigint: true }).catch(() => undefined);
  return found && `${found.size} ${found.mtimeNs}`;
}

/** A file that has gone holds nothing to lose. */
export async function checkUnchanged({ path, stamp }: KnownFile): Promise<void> {
  const now = await stampOf(path);
  if (now === undefined || now === stamp) return;
  const changed = stamp === undefined ? 'may have been changed' : 'was changed';
  throw new ChangedElsewhere(
    `${basename(path)} ${changed} by another program since it was opened, so it was not replaced.`,
  );
}
