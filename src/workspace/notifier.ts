import { Cancelled, messageOf } from '../core/errors';
import type { Notice } from './protocol';

/** How the parts of a workspace reach its windows. */
export interface Notifier {
  /** Something in the state may differ. Cheap: changes are gathered and compared later. */
  changed(): void;
  notify(notice: Notice): void;
}

/** Lets work go on that no call waits for, and tells the user if it fails. */
export function inBackground(notifier: Notifier, work: Promise<unknown>): void {
  work.catch((error: unknown) => {
    if (!(error instanceof Cancelled)) notifier.notify({ level: 'error', text: messageOf(error) });
  });
}
