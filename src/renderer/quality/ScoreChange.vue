<script setup lang="ts">
import { computed } from 'vue';
import { METRICS } from '../../core/metrics/metric-table';
import { adjustedOf, type MetricName, type Scores } from '../../core/metrics/scores';
import { formatChange } from '../controls/numbers';

const props = defineProps<{ metric: MetricName; from: Scores; to: Scores; decimals: number }>();

const change = computed(() => {
  const [from, to] = [adjustedOf(props.from[props.metric]), adjustedOf(props.to[props.metric])];
  return (
    from && to && { value: to.value - from.value, error: Math.hypot(from.standardError ?? 0, to.standardError ?? 0) }
  );
});

/** A change that rounds to nothing, or lies within the error of its estimates, is called neither better nor worse. */
const verdict = computed(() => {
  const { value = 0, error = 0 } = change.value ?? {};
  if (Math.abs(value) < Math.max(error, 0.5 * 10 ** -props.decimals)) return { look: '', words: 'About the same as' };
  const better = value > 0 === (METRICS[props.metric].better === 'higher');
  return better ? { look: 'good', words: 'Better than' } : { look: 'bad', words: 'Worse than' };
});
</script>

<template>
  <span v-if="change" class="figures change" :class="verdict.look" :title="`${verdict.words} the parent layer`">
    {{ formatChange(change.value, decimals) }}
  </span>
</template>
