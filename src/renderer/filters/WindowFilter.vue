<script setup lang="ts">
import { computed } from 'vue';
import type { Filter } from '../../core/analysis/filter';
import { endOfTyped } from '../../core/time/calendar';
import { DAY } from '../../core/time/date-text';
import { formatOfTimeline } from '../../core/time/timings';
import TimeBox from './TimeBox.vue';
import type { FilterOf } from '../state/filter-picking';
import { allColumns } from '../state/timings';

const props = defineProps<{ filter: FilterOf<'time'> }>();
const emit = defineEmits<{ change: [filter: Filter] }>();
const format = computed(() => formatOfTimeline(allColumns(), props.filter) ?? 'date');
/** The window stops short of `to`, but people name the last day or step that they want. */
const last = computed(() => {
  const unit = format.value === 'steps' ? 1 : DAY;
  return props.filter.to % unit === 0 ? props.filter.to - unit : props.filter.to;
});

/** A bound that passes the other takes that along. */
function typeBound(bound: 'from' | 'to', instant: number, typed: string): void {
  const end = format.value !== 'steps' ? endOfTyped(instant, typed) : instant + Number(Number.isInteger(instant));
  const { from, to } = props.filter;
  const length = end - instant || to - from;
  if (bound === 'from') emit('change', { ...props.filter, from: instant, to: to > instant ? to : instant + length });
  else emit('change', { ...props.filter, from: from < end ? from : end - length, to: end });
}
</script>

<template>
  <div class="row bounds">
    <TimeBox aria-label="From" :format :instant="filter.from" @change="(at, typed) => typeBound('from', at, typed)" />
    <span class="hint">to</span>
    <TimeBox aria-label="To" :format :instant="last" @change="(at, typed) => typeBound('to', at, typed)" />
  </div>
</template>

<style scoped>
.bounds {
  --control: 24px;
  margin-bottom: 6px;
}
</style>
