<script setup lang="ts">
import { computed } from 'vue';
import type { Filter } from '../../core/analysis/filter';
import { workspace } from '../connection';
import NumberBox from '../controls/NumberBox.vue';
import { rounded } from '../controls/numbers';
import RangeSlider from '../controls/RangeSlider.vue';
import { useAnswer } from '../sync/answer';
import { columnsOf, dataVersion } from '../sync/graph';
import type { FilterOf } from './picking';

const STEPS = 200;
const DIGITS = 4;

const props = defineProps<{ filter: FilterOf<'range'> }>();
const emit = defineEmits<{ change: [filter: Filter]; slide: [filter: Filter]; release: [] }>();

const histogram = useAnswer(
  () => ({ subject: props.filter.subject, column: props.filter.column, version: dataVersion() }),
  ({ subject, column }) => workspace.call.histogram({ subject, column }),
);
const whole = computed(
  () => columnsOf(props.filter.subject).find(({ name }) => name === props.filter.column)?.type === 'integer',
);
const low = computed(() => histogram.value?.min ?? props.filter.min);
const high = computed(() => histogram.value?.max ?? props.filter.max);
const span = computed(() => high.value - low.value);
const steps = computed(() => Math.max(1, whole.value ? Math.min(span.value, STEPS) : STEPS));
const thumbs = computed(() => [props.filter.min, props.filter.max].map(stepOf));

/** Heights go by the logarithm of the count, or a heavy tail would show as one bar. */
const bars = computed(() => {
  const counts = histogram.value?.counts ?? [];
  const tallest = Math.log1p(Math.max(1, ...counts));
  const edge = (bin: number): number => low.value + (span.value * bin) / counts.length;
  return counts.map((count, bin) => ({
    height: `${(100 * Math.log1p(count)) / tallest}%`,
    kept: edge(bin + 1) >= props.filter.min && edge(bin) <= props.filter.max,
  }));
});

function stepOf(value: number): number {
  return Math.round(steps.value * Math.min(1, Math.max(0, (value - low.value) / (span.value || 1))));
}

/** The ends are exact, so that rounding never drops the smallest or the largest item. */
function valueOf(step: number): number {
  if (step === 0 || step === steps.value) return step === 0 ? low.value : high.value;
  const value = low.value + (span.value * step) / steps.value;
  return whole.value ? Math.round(value) : value;
}

/** The thumb that stays keeps its exact, perhaps typed, value. */
function slide([from, to]: number[]): void {
  const min = from === thumbs.value[0] ? props.filter.min : valueOf(from);
  const max = to === thumbs.value[1] ? props.filter.max : valueOf(to);
  emit('slide', { ...props.filter, min, max });
}
</script>

<template>
  <div>
    <div class="bars" role="img" :aria-label="`Histogram of ${filter.column}`">
      <span v-for="({ height, kept }, bin) in bars" :key="bin" :class="{ kept }" :style="{ height }" />
    </div>
    <RangeSlider
      :model-value="thumbs"
      :labels="['Lowest', 'Highest']"
      :texts="[String(filter.min), String(filter.max)]"
      :min="0"
      :max="steps"
      :step="1"
      :disabled="!(span > 0)"
      @update:model-value="slide"
      @commit="emit('release')"
    />
    <div class="row bounds">
      <NumberBox
        aria-label="From"
        :value="rounded(filter.min, DIGITS)"
        :max="filter.max"
        @change="emit('change', { ...filter, min: $event })"
      />
      <span class="hint">to</span>
      <NumberBox
        aria-label="To"
        :value="rounded(filter.max, DIGITS)"
        :min="filter.min"
        @change="emit('change', { ...filter, max: $event })"
      />
    </div>
  </div>
</template>

<style scoped>
.bars {
  display: flex;
  align-items: flex-end;
  gap: 1px;
  height: 40px;
  margin: 0 7px -5px;
}

.bars span {
  flex: 1;
  border-radius: 1px 1px 0 0;
  background: var(--line-strong);
  opacity: 0.55;
}

.bars .kept {
  background: var(--accent);
}

.bounds {
  --control: 24px;
  margin: 2px 0 6px;
}
</style>
