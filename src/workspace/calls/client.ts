import type { Input } from '../protocol';

export interface TargetRequest {
  /** With its ending. */
  name: string;
  formatName: string;
  ending: string;
}

/** Where a save or an export goes. */
export interface OutputTarget {
  path: string;
  /**
   * Present where the file is only on its way to the user, as a download is. Called once it is written. `arrived` is
   * called when the user has all of it, which may be never.
   */
  deliver?(arrived?: () => void): void;
}

/** What a host does for the window that made a call. */
export interface Client {
  /** `undefined` when the user cancels. */
  chooseTarget(request: TargetRequest): Promise<OutputTarget | undefined>;
  confirmDownload?(url: string): void;
  setMenu?(menu: Input<'setMenu'>): void;
}
