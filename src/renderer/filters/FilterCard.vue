<script setup lang="ts">
import { X } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Filter } from '../../core/analysis/filter';
import CheckBox from '../controls/CheckBox.vue';
import FormField from '../controls/FormField.vue';
import IconButton from '../controls/IconButton.vue';
import { counted } from '../controls/numbers';
import SelectBox from '../controls/SelectBox.vue';
import CategoryFilter from './CategoryFilter.vue';
import { replaced } from '../state/filter-picking';
import RangeFilter from './RangeFilter.vue';
import { useFilters } from '../state/filters';
import WindowFilter from './WindowFilter.vue';

const HOPS = Array.from({ length: 11 }, (_, hops) => ({
  value: hops,
  label: hops ? counted(hops, 'step') : 'Just these',
}));

const props = defineProps<{ filter: Filter }>();
const filters = useFilters();

const title = computed(() => {
  const { filter } = props;
  if (filter.kind === 'largest-component') return 'Largest component';
  if (filter.kind === 'neighbourhood') return `Around ${counted(filter.nodes.length, 'node')}`;
  if (filter.kind === 'time') return 'Window of time';
  return filter.subject === 'edges' ? `Edges: ${filter.column}` : filter.column;
});

function change(after?: Filter): Promise<void> {
  return filters.set(replaced(filters.current, props.filter, after));
}

function slide(after: Filter): Promise<void> {
  return filters.drag(replaced(filters.current, props.filter, after));
}
</script>

<template>
  <div class="card stack filter" role="group" :aria-label="title">
    <div class="row">
      <CheckBox
        class="grow title"
        :model-value="filter.enabled"
        @update:model-value="change({ ...filter, enabled: $event })"
      >
        <span class="clip">{{ title }}</span>
      </CheckBox>
      <IconButton class="small remove" :icon="X" label="Remove filter" @click="change()" />
    </div>
    <template v-if="filter.enabled">
      <RangeFilter
        v-if="filter.kind === 'range'"
        :key="title"
        :filter
        :below="Math.max(0, filters.current.indexOf(filter))"
        @change="change"
        @slide="slide"
        @release="filters.release()"
      />
      <CategoryFilter v-else-if="filter.kind === 'category'" :key="`${title} values`" :filter @change="change" />
      <WindowFilter v-else-if="filter.kind === 'time'" :filter @change="change" />
      <FormField v-else-if="filter.kind === 'neighbourhood'" v-slot="{ id }" class="reach" label="Reach">
        <SelectBox
          :id
          :model-value="filter.hops"
          :choices="HOPS"
          @update:model-value="change({ ...filter, hops: $event })"
        />
      </FormField>
    </template>
  </div>
</template>

<style scoped>
.filter {
  gap: 4px;
  padding: 4px 10px;
}

.title {
  gap: 8px;
  font-weight: 500;
}

.remove {
  margin-right: -6px;
}

.reach {
  margin-bottom: 6px;
}
</style>
