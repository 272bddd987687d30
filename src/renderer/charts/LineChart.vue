<script setup lang="ts">
import { useElementSize } from '@vueuse/core';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import { onBeforeUnmount, useTemplateRef, watch } from 'vue';
import { useTheme } from '../theme/store';

const HEIGHT = 104;
/** The second line is dashed, so that colour alone does not tell them apart. */
const STYLES = [
  { colour: '--accent-text', dash: [] },
  { colour: '--muted', dash: [4, 3] },
];

const props = defineProps<{
  title: string;
  xs: number[];
  lines: { label: string; values: number[] }[];
  xMax: number;
  xUnit?: string;
}>();
const themes = useTheme();
const frame = useTemplateRef('frame');
const { width } = useElementSize(frame);
let plot: uPlot | undefined;

function token(name: string): () => string {
  return () => getComputedStyle(document.documentElement).getPropertyValue(name);
}

function options(): uPlot.Options {
  const axis = { stroke: token('--muted'), font: '10px Inter', gap: 3, ticks: { show: false } };
  const labelled = (_: uPlot, ticks: number[]): string[] => ticks.map((tick) => `${tick}${props.xUnit ?? ''}`);
  return {
    width: width.value,
    height: HEIGHT,
    padding: [6, 14, 0, 0],
    legend: { show: false },
    cursor: { show: false },
    scales: { x: { time: false, range: [0, props.xMax] }, y: { range: (_, __, max) => [0, 1.08 * max || 1] } },
    axes: [
      { ...axis, size: 18, space: 40, grid: { show: false }, values: labelled },
      { ...axis, size: 30, space: 22, grid: { stroke: token('--line'), width: 1 } },
    ],
    series: [
      {},
      ...STYLES.slice(0, props.lines.length).map(({ colour, dash }) => ({
        stroke: token(colour),
        dash,
        width: 1.5,
        points: { show: false },
      })),
    ],
  };
}

function draw(): void {
  if (!frame.value || width.value === 0) return;
  const data: uPlot.AlignedData = [props.xs, ...props.lines.map(({ values }) => values)];
  plot ??= new uPlot(options(), data, frame.value);
  plot.setSize({ width: width.value, height: HEIGHT });
  plot.setData(data);
}

watch([width, () => props.lines, () => themes.theme], draw, { flush: 'post' });
onBeforeUnmount(() => plot?.destroy());
</script>

<template>
  <figure>
    <figcaption class="row hint">
      <span class="grow clip">{{ title }}</span>
      <span v-for="line in lines" :key="line.label" class="row key">{{ line.label }}</span>
    </figcaption>
    <div ref="frame" class="plot" role="img" :aria-label="title" :style="{ height: `${HEIGHT}px` }" />
  </figure>
</template>

<style scoped>
.plot {
  overflow: hidden;
}

.key {
  flex: none;
  gap: 4px;
}

.key::before {
  width: 16px;
  border-top: 2px solid var(--accent-text);
  content: '';
}

.key + .key::before {
  border-top: 2px dotted var(--muted);
}
</style>
