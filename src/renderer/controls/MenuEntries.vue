<script setup lang="ts">
import { DropdownMenuItem, DropdownMenuSeparator } from 'reka-ui';
import type { MenuGroups } from './menu-entry';

defineProps<{ groups: MenuGroups }>();
</script>

<template>
  <template v-for="(group, index) in groups.filter((entries) => entries.length > 0)" :key="index">
    <DropdownMenuSeparator v-if="index > 0" class="menu-separator" />
    <DropdownMenuItem
      v-for="(entry, i) in group"
      :key="i"
      class="menu-item"
      :disabled="entry.disabled"
      @select="entry.run()"
    >
      <component :is="entry.icon ?? 'span'" class="lucide" aria-hidden="true" />
      <div class="grow">
        <div class="clip">{{ entry.label }}</div>
        <div v-if="entry.hint" class="hint">{{ entry.hint }}</div>
      </div>
      <kbd v-if="entry.shortcut" aria-hidden="true">{{ entry.shortcut }}</kbd>
    </DropdownMenuItem>
  </template>
</template>
