<script setup lang="ts">
import { computed } from 'vue';
import type { Filter } from '../../core/analysis/filter';
import { lastInstantOf } from '../../core/time/calendar';
import { instantOf, rangeFormatOf, timeText, valueOfInstant } from '../../core/time/time-format';
import { workspace } from '../connection';
import NumberBox from '../controls/NumberBox.vue';
import { rounded } from '../controls/numbers';
import RangeSlider from '../controls/RangeSlider.vue';
import TimeBox from './TimeBox.vue';
import { useAnswer } from '../sync/answer';
import { columnCalled, dataVersion } from '../sync/graph';
import type { FilterOf } from '../state/filter-picking';
import { FINE_BINS, rangeAxis } from './range-axis';

const STEPS = 200;
const DIGITS = 6;

const props = defineProps<{ filter: FilterOf<'range'>; below: number }>();
const emit = defineEmits<{ change: [filter: Filter]; slide: [filter: Filter]; release: [] }>();

const histogram = useAnswer(
  () => ({ subject: props.filter.subject, column: props.filter.column, below: props.below, version: dataVersion() }),
  ({ subject, column, below }) => workspace.call.histogram({ subject, column, below, bins: FINE_BINS }),
);
const axis = computed(() => rangeAxis(histogram.value ?? { ...props.filter, counts: [], missing: 0 }));
const column = computed(() => columnCalled(props.filter.subject, props.filter.column));
const whole = computed(() => column.value?.type === 'integer');
/** The format of the bounds, where they are times. */
const time = computed(() => column.value?.time && rangeFormatOf(column.value.type, column.value.time));
const texts = computed(() =>
  [props.filter.min, props.filter.max].map((bound) => (time.value ? timeText(time.value, bound) : String(bound))),
);

/** The values at which a thumb can rest. The ends are exact, so that rounding never drops the least or greatest item. */
const stops = computed(() => {
  const values = Array.from({ length: STEPS + 1 }, (_, step) => axis.value.valueAt(step / STEPS));
  return [...new Set(whole.value ? values.map(Math.round) : values)];
});
const shares = computed(() => [props.filter.min, props.filter.max].map(axis.value.shareOf));
const thumbs = computed(() => shares.value.map((share) => Math.round(STEPS * share)));

/** Heights go by the logarithm of the count, so that a rare value still shows. */
const bars = computed(() => {
  const { bars } = axis.value;
  const tallest = Math.log1p(Math.max(1, ...bars));
  return bars.map((count, bar) => ({
    height: `${(100 * Math.log1p(count)) / tallest}%`,
    kept: (bar + 1) / bars.length >= shares.value[0] && bar / bars.length <= shares.value[1],
  }));
});

/** A thumb that stays keeps its exact, perhaps typed, value. */
function boundAt(step: number, thumb: number, before: number): number {
  if (step === thumbs.value[thumb]) return before;
  const value = axis.value.valueAt(step / STEPS);
  return whole.value ? Math.round(value) : value;
}

function slide([from, to]: number[]): void {
  const { min, max } = props.filter;
  emit('slide', { ...props.filter, min: boundAt(from, 0, min), max: boundAt(to, 1, max) });
}

/** A day or a month that is typed as the upper bound counts in full. */
function typeTime(bound: 'min' | 'max', instant: number, typed: string): void {
  if (!time.value) return;
  const meant = bound === 'max' && time.value !== 'steps' ? lastInstantOf(instant, typed) : instant;
  const value = Number(valueOfInstant(time.value, meant));
  const [min, max] = bound === 'min' ? [value, props.filter.max] : [props.filter.min, value];
  emit('change', { ...props.filter, min: Math.min(min, value), max: Math.max(max, value) });
}

/** A key goes on to the next stop, where a step of the slider might be rounded back to the same whole number. */
function nudge(event: KeyboardEvent, by: 1 | -1): void {
  event.stopPropagation();
  const bound = (event.target as Element).ariaLabel === 'Lowest' ? 'min' : 'max';
  const beyond = stops.value.filter((stop) => by * (stop - props.filter[bound]) > 0);
  const moved = { ...props.filter, [bound]: beyond.at(by > 0 ? 0 : -1) ?? props.filter[bound] };
  if (moved.min <= moved.max) emit('slide', moved);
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
      :texts
      :min="0"
      :max="STEPS"
      :step="1"
      :disabled="stops.length < 2"
      @keydown.left.down.capture.prevent="nudge($event, -1)"
      @keydown.right.up.capture.prevent="nudge($event, 1)"
      @update:model-value="slide"
      @commit="emit('release')"
    />
    <div v-if="time" class="row bounds">
      <TimeBox
        aria-label="From"
        :format="time"
        :instant="instantOf(time, filter.min)"
        @change="(at, typed) => typeTime('min', at, typed)"
      />
      <span class="hint">to</span>
      <TimeBox
        aria-label="To"
        :format="time"
        :instant="instantOf(time, filter.max)"
        @change="(at, typed) => typeTime('max', at, typed)"
      />
    </div>
    <div v-else class="row bounds">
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
  background: var(--accent-text);
}

.bounds {
  --control: 24px;
  margin: 2px 0 6px;
}
</style>
