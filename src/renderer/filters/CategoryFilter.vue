<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Filter } from '../../core/analysis/filter';
import type { Value } from '../../core/graph/columns';
import { workspace } from '../connection';
import { cellText } from '../controls/cell-text';
import CheckBox from '../controls/CheckBox.vue';
import { formatCount } from '../controls/numbers';
import { useAnswer } from '../sync/answer';
import { columnCalled, dataVersion } from '../sync/graph';
import { withValuesKept, withValueToggled, type FilterOf } from '../state/filter-picking';

const NO_VALUE = 'No value';
const MOST_LISTED = 100;
const FEW_ENOUGH_TO_SCAN = 12;

const props = defineProps<{ filter: FilterOf<'category'> }>();
const emit = defineEmits<{ change: [filter: Filter] }>();
const sought = ref('');

const question = computed(() => ({ subject: props.filter.subject, column: props.filter.column, sought: sought.value }));
const found = useAnswer(
  () => ({ request: { ...question.value, limit: MOST_LISTED }, version: dataVersion() }),
  async ({ request }) => ({ request, ...(await workspace.call.categories(request)) }),
);
const listed = computed(() => {
  const { categories = [], missing = 0 } = found.value ?? {};
  const column = columnCalled(props.filter.subject, props.filter.column);
  const labelled = categories.map(({ value, count, name }) => ({
    value,
    count,
    label: name ?? cellText(column, value),
  }));
  return [...labelled, ...(missing > 0 && seeksMissing() ? [{ value: null, count: missing, label: NO_VALUE }] : [])];
});
const unlisted = computed(() => (found.value?.distinct ?? 0) - MOST_LISTED);
const searchable = computed(
  () => sought.value || found.value?.request.sought || listed.value.length > FEW_ENOUGH_TO_SCAN,
);

function seeksMissing(): boolean {
  return NO_VALUE.toLowerCase().includes(sought.value.toLowerCase());
}

/** With a search, it is all that the search finds, listed or not. "All" from a clean start leaves just those. */
async function keepAll(kept: boolean): Promise<void> {
  if (!sought.value) return emit('change', { ...props.filter, values: [], exclude: kept });
  const { categories, missing } = await workspace.call.categories({
    ...question.value,
    limit: Number.MAX_SAFE_INTEGER,
  });
  const values = [...categories.map(({ value }) => value), ...(missing > 0 && seeksMissing() ? [null] : [])];
  const hidesNothing = props.filter.exclude && props.filter.values.length === 0;
  emit(
    'change',
    withValuesKept(kept && hidesNothing ? { ...props.filter, exclude: false } : props.filter, values, kept),
  );
}

function isKept(value: Value | null): boolean {
  return props.filter.values.includes(value) !== props.filter.exclude;
}
</script>

<template>
  <input v-if="searchable" v-model="sought" class="input find" placeholder="Find a value" aria-label="Find a value" />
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
    <button class="link" @click="keepAll(true)">All</button>
    <button class="link" @click="keepAll(false)">None</button>
    <span v-if="sought" class="clip">of those found</span>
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
