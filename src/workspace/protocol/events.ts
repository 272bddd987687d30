import type { ChosenFile, WorkspaceState } from './state';

export interface Notice {
  level: 'info' | 'error';
  text: string;
}

/** What the workspace tells the window unasked. */
export interface Events {
  /** The keys that changed. Those of a graph come once one is open. */
  state: Partial<WorkspaceState>;
  /** Among them, the failure of any job that no call is waiting for. */
  notice: Notice;
  /** The id of the item that was chosen in the native menus; see `setMenu`. */
  command: string;
  /** The system or the menu of recent files hands over files: treat them as dropped. */
  openRequested: ChosenFile[];
  /** In a browser, a saved or exported file is ready. The connection downloads it. A project is to be confirmed. */
  download: { url: string; name: string; confirm?: boolean };
}
