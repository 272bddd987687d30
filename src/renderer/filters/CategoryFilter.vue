<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Filter } from '../../core/analysis/filter';
import type { Value } from '../../core/graph/columns';
import { workspace } from '../connection';
import CheckBox from '../controls/CheckBox.vue';
import { formatCount, formatValue } from '../controls/numbers';
import { useAnswer } from '../sync/answer';
import { withValueToggled, type FilterOf } from '../state/filter-picking';

const MOST_FETCHED = 10_000;
const MOST_LISTED = 100;
const FEW_ENOUGH_TO_SCAN = 12;

const props = defineProps<{ filter: FilterOf<'category'> }>();
const emit = defineEmits<{ change: [filter: Filter] }>();
const sought = ref('');

const found = useAnswer(
  () => ({ subject: props.filter.subject, column: props.filter.column, limit: MOST_FETCHED }),
  workspace.call.categories,
);
const all = computed(() => {
  const { categories = [], missing = 0 } = found.value ?? {};
  const labelled = categories.map(({ value, count }) => ({ value, count, label: formatValue(value) }));
  return [...labelled, ...(missing > 0 ? [{ value: null, count: missing, label: 'No value' }] : [])];
});
const listed = computed(() =>
  all.value.filter(({ label }) => label.toLowerCase().includes(sought.value.toLowerCase())).slice(0, MOST_LISTED),
);
const unlisted = computed(() => (sought.value ? 0 : (found.value?.distinct ?? 0) - MOST_LISTED));

function isKept(value: Value | null): boolean {
  return props.filter.values.includes(value) !== props.filter.exclude;
}
</script>

<template>
  <input
    v-if="all.length > FEW_ENOUGH_TO_SCAN"
    v-model="sought"
    class="input find"
    placeholder="Find a value"
    aria-label="Find a value"
  />
  <ul class="values">
    <li v-for="{ value, count, label } in listed" :key="JSON.stringify(value)">
      <CheckBox
        class="list-row"
        :model-value="isKept(value)"
        @update:model-value="emit('change', withValueToggled(filter, value))"
      >
        <span class="grow clip">{{ label }}</span>
        <span class="hint figures">{{ formatCount(count) }}</span>
      </CheckBox>
    </li>
  </ul>
  <div class="row hint foot">
    <button class="link" @click="emit('change', { ...filter, values: [], exclude: true })">All</button>
    <button class="link" @click="emit('change', { ...filter, values: [], exclude: false })">None</button>
    <span class="grow" />
    <span v-if="unlisted > 0">and {{ formatCount(unlisted) }} rarer</span>
  </div>
</template>

<style scoped>
.find {
  --control: 24px;
}

.values {
  max-height: 156px;
  margin: 0 -6px;
  overflow-y: auto;
}

.values .list-row {
  min-height: 24px;
}

.foot {
  gap: 12px;
  margin-bottom: 4px;
}
</style>
