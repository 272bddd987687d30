<script setup lang="ts">
import { computed } from 'vue';
import { METRICS } from '../../core/metrics/metric-table';
import type { MetricName, Scores } from '../../core/metrics/scores';
import { formatChange } from '../controls/numbers';

const props = defineProps<{ metric: MetricName; from: Scores; to: Scores; decimals: number }>();

const change = computed(() => props.to[props.metric].value - props.from[props.metric].value);

/** A change that rounds to nothing, or lies within the error of its estimates, is called neither better nor worse. */
const verdict = computed(() => {
  const error = Math.hypot(props.from[props.metric].standardError ?? 0, props.to[props.metric].standardError ?? 0);
  if (Math.abs(change.value) < Math.max(error, 0.5 * 10 ** -props.decimals))
    return { look: '', words: 'About the same as' };
  const better = change.value > 0 === (METRICS[props.metric].better === 'higher');
  return better ? { look: 'good', words: 'Better than' } : { look: 'bad', words: 'Worse than' };
});
</script>

<template>
  <span class="figures change" :class="verdict.look" :title="`${verdict.words} the parent layer`">
    {{ formatChange(change, decimals) }}
  </span>
</template>
