import { useEventListener } from '@vueuse/core';
import type { Command } from './command';
import { COMMANDS, isEnabled } from './command-table';
import { matches } from './keys';

export const TEXT_ENTRY = 'input:not([type=checkbox], [type=color]), textarea';
/** The commands whose keys mean nothing to a text box. */
const WHILE_TYPING = [COMMANDS.open, COMMANDS.save, COMMANDS['save-as'], COMMANDS.export, COMMANDS.search];

function commandsFor(event: KeyboardEvent): Command[] {
  const target = event.target as Element;
  const plain = !event.ctrlKey && !event.metaKey;
  if (document.querySelector('[role=dialog]') || target.closest('[role=menu]')) return [];
  if (plain && target.matches(`select, ${TEXT_ENTRY}`)) return [];
  if (matches('CmdOrCtrl+C', event) && getSelection()?.toString()) return [];
  const candidates = target.matches(TEXT_ENTRY) ? WHILE_TYPING : Object.values(COMMANDS);
  return candidates.filter(({ keys }) => keys?.some((key) => matches(key, event)));
}

export function useShortcuts(): void {
  useEventListener('keydown', async (event) => {
    const commands = event.defaultPrevented ? [] : commandsFor(event);
    if (commands.length === 0) return;
    event.preventDefault();
    // A held key may go on zooming or undoing, but must not add a layer each time it repeats.
    await commands.find((command) => isEnabled(command) && (!event.repeat || repeats(command)))?.run();
  });
}

function repeats({ group }: Command): boolean {
  return group === 'camera' || group === 'history';
}
