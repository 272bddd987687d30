<script setup lang="ts">
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import type { MenuGroups } from './menu-entry';
import MenuEntries from './MenuEntries.vue';

defineProps<{ groups: MenuGroups }>();
const open = defineModel<boolean>('open', { default: false });

/** The trigger takes the focus back, unless the chosen entry has put it somewhere. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement?.matches('input, [role=dialog] *')) event.preventDefault();
}
</script>

<template>
  <DropdownMenuRoot v-model:open="open" :modal="false">
    <DropdownMenuTrigger as-child><slot /></DropdownMenuTrigger>
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        align="start"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus="keepMovedFocus"
      >
        <MenuEntries :groups />
        <slot name="submenus" />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>
