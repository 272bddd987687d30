import { workspace } from '../connection';
import type { MenuEntry } from '../controls/menu-entry';
import type { Command } from './command';
import { DATA_COMMANDS } from './data-commands';
import { EDIT_COMMANDS } from './edit-commands';
import { FILE_COMMANDS } from './file-commands';
import { GROUP_COMMANDS } from './group-commands';
import { shortcutText } from './keys';
import { LAYOUT_COMMANDS } from './layout-commands';
import { HELP_COMMANDS, VIEW_COMMANDS } from './view-commands';

export const MENUS: Record<string, Record<string, Command>> = {
  File: FILE_COMMANDS,
  Edit: EDIT_COMMANDS,
  Data: DATA_COMMANDS,
  View: VIEW_COMMANDS,
  Layout: LAYOUT_COMMANDS,
  Groups: GROUP_COMMANDS,
  Help: HELP_COMMANDS,
};

/** Of two enabled commands with one key the earlier runs, so Escape leaves a focus before it clears the selection. */
const TABLE = {
  ...FILE_COMMANDS,
  ...LAYOUT_COMMANDS,
  ...EDIT_COMMANDS,
  ...DATA_COMMANDS,
  ...VIEW_COMMANDS,
  ...GROUP_COMMANDS,
  ...HELP_COMMANDS,
};

export type CommandId = keyof typeof TABLE;
export const COMMANDS: Record<CommandId, Command> = TABLE;

export function isEnabled(command: Command): boolean {
  return (command.always || workspace.state.graph !== null) && (command.enabled?.() ?? true);
}

export function entryOf(command: Command): MenuEntry {
  const { label, icon, keys, run } = command;
  return { label, icon, run, shortcut: keys && shortcutText(keys[0]), disabled: !isEnabled(command) };
}

/** Menu entries for those of the commands that can run now. */
export function availableEntries(...ids: CommandId[]): MenuEntry[] {
  return ids.map((id) => entryOf(COMMANDS[id])).filter(({ disabled }) => !disabled);
}

export function describedEntries(...ids: CommandId[]): MenuEntry[] {
  return ids.map((id) => ({ ...entryOf(COMMANDS[id]), hint: COMMANDS[id].hint }));
}
