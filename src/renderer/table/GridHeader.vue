<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronDown } from 'lucide-vue-next';
import DropMenu from '../controls/DropMenu.vue';
import { useTable, type TableSort } from './store';
import { columnMenu } from './table-menus';

export interface Heading {
  key: TableSort;
  title: string;
  numeric?: boolean;
}

defineProps<{ headings: Heading[]; rowCount: number }>();
const table = useTable();
</script>

<template>
  <div class="header" role="row" aria-rowindex="1">
    <div
      v-for="({ key, title, numeric }, i) in headings"
      :key="i"
      class="column"
      role="columnheader"
      :aria-label="title"
      :aria-sort="table.directionOf(key)"
    >
      <button class="row heading" :class="{ numeric }" :title @click="table.cycleSort(key)" @keydown.enter.space.stop>
        <span class="clip">{{ title }}</span>
        <component
          :is="table.directionOf(key) === 'ascending' ? ArrowUp : ArrowDown"
          v-if="table.directionOf(key)"
          aria-hidden="true"
        />
      </button>
      <DropMenu v-if="typeof key === 'object'" :groups="columnMenu(key.column, rowCount)">
        <button class="more" aria-label="Column menu" @keydown.stop><ChevronDown aria-hidden="true" /></button>
      </DropMenu>
    </div>
  </div>
</template>

<style scoped>
.header {
  position: relative;
  z-index: 1;
  background: var(--panel);
}

.column {
  position: relative;
  min-width: 0;
}

.more {
  position: absolute;
  top: 3px;
  right: 4px;
  bottom: 3px;
  display: flex;
  align-items: center;
  padding: 0 3px;
  border-radius: 4px;
  background: var(--hover);
  opacity: 0;
}

.numeric + .more {
  right: auto;
  left: 4px;
}

.column:hover .more,
.more:focus-visible,
.more[data-state='open'] {
  opacity: 1;
}

.heading {
  gap: 2px;
  width: 100%;
  height: 100%;
  padding: 0 12px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 600;
}

.heading:hover,
[aria-sort] .heading {
  color: var(--accent-text);
}

.numeric {
  flex-direction: row-reverse;
}

.lucide {
  width: 13px;
}
</style>
