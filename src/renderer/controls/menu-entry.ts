import type { Component } from 'vue';

export interface MenuEntry {
  label: string;
  icon?: Component;
  hint?: string;
  shortcut?: string;
  disabled?: boolean;
  run(): unknown;
}

/** Groups of entries, with a line between each and the next. */
export type MenuGroups = readonly (readonly MenuEntry[])[];
