<script setup lang="ts">
import { computed } from 'vue';
import type { Legend } from '../../core/scene/model/scene';
import { formatCount } from '../controls/numbers';
import { useFilters } from '../state/filters';

const MOST_IN_ONE_COLUMN = 8;
const SHORT_LABEL = 3;

const props = defineProps<{ legend: Extract<Legend, { kind: 'category' }> }>();
const filters = useFilters();

/** A long list of numbered groups says little, so it gives its room to the picture. */
const packed = computed(() => {
  const { entries } = props.legend;
  return entries.length > MOST_IN_ONE_COLUMN && entries.every(({ label }) => label.length <= SHORT_LABEL);
});
</script>

<template>
  <ul :class="{ packed }">
    <li v-for="{ value, label, colour, count, shown } in legend.entries" :key="String(value)">
      <button
        class="list-row entry"
        :class="{ hidden: shown === 0 }"
        :title="`${label}: ${formatCount(count)}\nClick to show only these, and again to undo. Alt+click hides them.`"
        :aria-pressed="filters.singlesOut(legend, value)"
        @click="filters.pickCategory(legend, value, $event.altKey)"
      >
        <span class="swatch" :style="{ color: colour }" />
        <span class="grow clip">{{ label }}</span>
        <span v-if="!packed" class="hint figures">{{ formatCount(shown || count) }}</span>
      </button>
    </li>
  </ul>
  <p v-if="legend.unlisted > 0" class="hint more">and {{ formatCount(legend.unlisted) }} more</p>
</template>

<style scoped>
.packed {
  display: grid;
  grid-template-columns: repeat(4, auto);
}

.packed .entry {
  gap: 4px;
}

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
  padding: 2px 6px;
}
</style>
