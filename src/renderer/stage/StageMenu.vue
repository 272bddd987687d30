<script setup lang="ts">
import { Route, Tag } from 'lucide-vue-next';
import { DropdownMenuContent, DropdownMenuPortal, DropdownMenuRoot, DropdownMenuTrigger } from 'reka-ui';
import { availableEntries } from '../commands/command-table';
import type { MenuEntry, MenuGroups } from '../controls/menu-entry';
import MenuEntries from '../controls/MenuEntries.vue';
import { useAppearance } from '../state/appearance';
import { useSelection } from '../state/selection';

export interface MenuRequest {
  node: number | null;
  clientX: number;
  clientY: number;
}

const props = defineProps<{ request: MenuRequest }>();
defineEmits<{ close: [] }>();
const selection = useSelection();

function pathFromSelection(to: number): MenuEntry[] {
  const [from] = selection.nodes;
  if (selection.count !== 1 || from === to) return [];
  return [{ label: 'Shortest path to here', icon: Route, run: () => selection.findPath(from, to) }];
}

function labelEntries(): MenuEntry[] {
  const { canLabelSelection, selectionLabelled, toggleAlwaysLabelled: run } = useAppearance();
  return canLabelSelection
    ? [{ label: selectionLabelled ? 'Label only if it fits' : 'Always label', icon: Tag, run }]
    : [];
}

/** As in a file manager, the menu is about the selection, which first moves to a node outside it. */
function nodeMenu(node: number): MenuGroups {
  const path = pathFromSelection(node);
  if (!selection.marks[node]) selection.select([node]);
  return [
    availableEntries('open-group', 'close-group', 'focus', 'leave-focus', 'fly'),
    [...availableEntries('select-neighbours', 'filter-neighbourhood', 'path'), ...path],
    [...labelEntries(), ...availableEntries('pin', 'unpin', 'copy')],
    availableEntries('set-value', 'merge', 'delete'),
  ];
}

function backgroundMenu(): MenuGroups {
  return [
    availableEntries('fit', 'leave-focus'),
    availableEntries('even', 'clusters'),
    availableEntries('select-all', 'select-none', 'clear-filters'),
    availableEntries('export'),
  ];
}

const groups = props.request.node === null ? backgroundMenu() : nodeMenu(props.request.node);
</script>

<template>
  <DropdownMenuRoot open :modal="false" @update:open="$emit('close')">
    <DropdownMenuTrigger
      class="anchor"
      aria-label="Graph menu"
      tabindex="-1"
      :style="{ left: `${request.clientX}px`, top: `${request.clientY}px` }"
    />
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="menu"
        align="start"
        :collision-padding="8"
        @close-auto-focus.prevent
        @contextmenu.prevent
      >
        <MenuEntries :groups />
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<style scoped>
.anchor {
  position: fixed;
}
</style>
