<script setup lang="ts">
import { Check, ChevronRight, Menu } from 'lucide-vue-next';
import { DropdownMenuPortal, DropdownMenuSub, DropdownMenuSubContent, DropdownMenuSubTrigger } from 'reka-ui';
import DropMenu from '../controls/DropMenu.vue';
import IconButton from '../controls/IconButton.vue';
import type { MenuGroups } from '../controls/menu-entry';
import MenuEntries from '../controls/MenuEntries.vue';
import type { Command } from './command';
import { entryOf, MENUS } from './command-table';

function groupsOf(commands: Command[]): MenuGroups {
  return [...new Set(commands.map(({ group }) => group))].map((group) =>
    commands
      .filter((command) => command.group === group)
      .map((command) => ({ ...entryOf(command), icon: command.checked?.() ? Check : undefined })),
  );
}
</script>

<template>
  <DropMenu :groups="[]">
    <IconButton :icon="Menu" label="Menu" />
    <template #submenus>
      <DropdownMenuSub v-for="(commands, title) in MENUS" :key="title">
        <DropdownMenuSubTrigger class="menu-item">
          <span class="grow">{{ title }}</span><ChevronRight aria-hidden="true" />
        </DropdownMenuSubTrigger>
        <DropdownMenuPortal>
          <DropdownMenuSubContent class="menu" :side-offset="6" :align-offset="-5" :collision-padding="8">
            <MenuEntries :groups="groupsOf(Object.values(commands))" />
          </DropdownMenuSubContent>
        </DropdownMenuPortal>
      </DropdownMenuSub>
    </template>
  </DropMenu>
</template>
