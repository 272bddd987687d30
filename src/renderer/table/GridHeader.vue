<script setup lang="ts">
import { ArrowDown, ArrowUp } from 'lucide-vue-next';
import { useTable, type TableSort } from './store';

export interface Heading {
  key: TableSort;
  title: string;
  numeric?: boolean;
}

defineProps<{ headings: Heading[] }>();
const table = useTable();
</script>

<template>
  <div class="header" role="row" aria-rowindex="1">
    <div
      v-for="({ key, title, numeric }, i) in headings"
      :key="i"
      role="columnheader"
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
    </div>
  </div>
</template>

<style scoped>
.header {
  position: relative;
  z-index: 1;
  background: var(--panel);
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
