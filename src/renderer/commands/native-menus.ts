import { useActiveElement, useWindowFocus } from '@vueuse/core';
import type { MenuItem } from '../../workspace/protocol';
import { workspace } from '../connection';
import { useAnswer } from '../sync/answer';
import { COMMANDS, isEnabled, MENUS, type CommandId } from './command-table';
import { TEXT_ENTRY } from './shortcuts';

function menuItems(): MenuItem[] {
  return Object.entries(MENUS).flatMap(([menu, commands]) =>
    Object.entries(commands).map(([id, command]) => ({
      id,
      menu,
      label: command.label,
      group: command.group,
      accelerator: command.keys?.[0],
      enabled: isEnabled(command),
      checked: command.checked?.(),
    })),
  );
}

/** Keeps the desktop's menu bar in step with the command table. */
export function useNativeMenus(): void {
  if (workspace.host !== 'desktop') return;
  const [active, focused] = [useActiveElement(), useWindowFocus()];
  useAnswer(
    () => ({ items: menuItems(), typing: !focused.value || Boolean(active.value?.matches(TEXT_ENTRY)) }),
    (menu) => workspace.call.setMenu(menu),
  );
  workspace.on('command', async (id) => {
    const command = COMMANDS[id as CommandId];
    if (isEnabled(command) && !document.querySelector('[role=dialog]')) await command.run();
  });
}
