import type { Component } from 'vue';

/** Something that the user can do. Shortcuts, buttons, menus and the sheet of shortcuts are all made from these. */
export interface Command {
  label: string;
  /** Neighbours of different groups have a line between them in a menu. */
  group: string;
  /** In Electron's notation. The first is the one shown. */
  keys?: string[];
  icon?: Component;
  /** A line on what it does, where the label does not say it all. */
  hint?: string;
  /** Whether it can run with no graph open. */
  always?: boolean;
  enabled?(): boolean;
  checked?(): boolean;
  run(): unknown;
}
