<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import { computed, useTemplateRef } from 'vue';
import { countAxis, needsLogarithm } from './count-axis';

const HEIGHT = 140;
const MARGIN = { left: 34, right: 12, top: 8, bottom: 20 };
const WIDEST_BAR = 14;
const compact = new Intl.NumberFormat('en', { notation: 'compact' });

/** How often each whole number occurs, in rising order: as bars or, with a heavy tail, as dots on logarithmic axes. */
const props = defineProps<{
  title: string;
  xName: string;
  yName: string;
  points: readonly (readonly [value: number, count: number])[];
}>();
const { width } = useElementSize(useTemplateRef('frame'));

const plot = computed(() => {
  const [last] = props.points[props.points.length - 1];
  const isLogarithmic = needsLogarithm(last);
  const across = countAxis(last, isLogarithmic, props.points[0][0] === 0);
  const up = countAxis(Math.max(...props.points.map(([, count]) => count)), isLogarithmic);
  const span = Math.max(0, width.value - MARGIN.left - MARGIN.right);
  const bar = isLogarithmic ? 4 : Math.min(WIDEST_BAR, (0.8 * span) / (last + 1));
  const x = (value: number): number => MARGIN.left + bar / 2 + across.place(value) * (span - bar);
  const y = (count: number): number => MARGIN.top + (1 - up.place(count)) * (HEIGHT - MARGIN.top - MARGIN.bottom);
  // One path, since a large graph has thousands of degrees. A bar is at least a pixel high.
  const marks = props.points.map(([value, count]) =>
    isLogarithmic ? `M${x(value)} ${y(count)}h0` : `M${x(value)} ${y(0)}V${Math.min(y(count), y(0) - 1)}`,
  );
  return { isLogarithmic, across, up, bar, x, y, marks: marks.join('') };
});
</script>

<template>
  <figure ref="frame">
    <figcaption class="hint">
      {{ title }}: {{ yName }} by {{ xName }}<template v-if="plot.isLogarithmic">, on logarithmic axes</template>
    </figcaption>
    <svg role="img" :aria-label="title" width="100%" :height="HEIGHT">
      <g v-for="tick in plot.up.ticks" :key="tick">
        <line :x1="MARGIN.left" :x2="width" :y1="plot.y(tick)" :y2="plot.y(tick)" />
        <text :x="MARGIN.left - 5" :y="plot.y(tick) + 3" text-anchor="end">{{ compact.format(tick) }}</text>
      </g>
      <text v-for="tick in plot.across.ticks" :key="tick" :x="plot.x(tick)" :y="HEIGHT - 5" text-anchor="middle">
        {{ compact.format(tick) }}
      </text>
      <path :d="plot.marks" :stroke-width="plot.bar" :stroke-linecap="plot.isLogarithmic ? 'round' : 'butt'" />
    </svg>
  </figure>
</template>

<style scoped>
svg {
  display: block;
}

line {
  stroke: var(--line);
}

text {
  fill: var(--muted);
  font-size: 10px;
}

path {
  stroke: var(--accent-text);
}
</style>
