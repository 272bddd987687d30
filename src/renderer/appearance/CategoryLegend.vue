<script setup lang="ts">
import type { Legend } from '../../core/scene/scene';
import { formatCount } from '../controls/numbers';
import { useFilters } from '../filters/store';

defineProps<{ legend: Extract<Legend, { kind: 'category' }> }>();
const filters = useFilters();
</script>

<template>
  <ul>
    <li v-for="{ value, label, colour, count, shown } in legend.entries" :key="String(value)">
      <button
        class="list-row entry"
        :class="{ hidden: shown === 0 }"
        title="Click to show only this, or to bring it back. Alt+click hides it."
        :aria-pressed="filters.singlesOut(legend, value)"
        @click="filters.pickCategory(legend, value, $event.altKey)"
      >
        <span class="swatch" :style="{ color: colour }" />
        <span class="grow clip">{{ label }}</span>
        <span class="hint figures">{{ formatCount(shown || count) }}</span>
      </button>
    </li>
  </ul>
  <p v-if="legend.unlisted > 0" class="hint more">and {{ formatCount(legend.unlisted) }} more</p>
</template>

<style scoped>
.entry {
  min-height: 21px;
}

.swatch {
  border: 5px solid;
}

.hidden {
  color: var(--muted);
}

.hidden .swatch {
  border-width: 1.5px;
}

.entry[aria-pressed='true'] {
  background: var(--accent-soft);
}

.more {
  padding: 2px 6px 2px 24px;
}
</style>
