<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { CircleHelp } from 'lucide-vue-next';
import { computed } from 'vue';
import { METRICS } from '../../core/metrics/metric-table';
import { adjustedOf, METRIC_NAMES, scoreText, type MetricName } from '../../core/metrics/scores';
import LineChart from '../charts/LineChart.vue';
import { workspace } from '../connection';
import IconButton from '../controls/IconButton.vue';
import PanelSection from '../panels/PanelSection.vue';
import { useLayers } from '../state/layers';
import { useSelection } from '../state/selection';
import MisleadingOverlay from './MisleadingOverlay.vue';
import ScoreChange from './ScoreChange.vue';

const { state } = workspace;
const layers = useLayers();
const selection = useSelection();
const explained = useLocalStorage('quality.explained', false);
const scores = computed(() => layers.active?.scores);
const before = computed(() => layers.parent?.scores);
const estimated = computed(() => METRIC_NAMES.some((name) => errorOf(name) !== ''));

const points = computed(() => (state.convergence?.layerId === state.activeLayerId ? state.convergence.points : []));
const percents = computed(() => points.value.map(({ fraction }) => 100 * fraction));
const lines = computed(() =>
  (['np1', 'stress'] as const)
    .map((name) => ({ label: METRICS[name].short, values: points.value.map((point) => point[name]) }))
    .filter(({ values }) => values.every(Number.isFinite)),
);

function soFar(name: MetricName): string {
  const latest = layers.active?.running && (name === 'stress' || name === 'np1') ? points.value.at(-1)?.[name] : NaN;
  return Number.isFinite(latest) ? `about ${latest?.toFixed(2)}` : '–';
}

function errorOf(name: MetricName): string {
  const standardError = scores.value && adjustedOf(scores.value[name])?.standardError;
  return standardError === undefined ? '' : `±${Math.max(standardError, 0.001).toFixed(3)}`;
}

function hintFor(name: MetricName): string {
  const { meaning, better, whyUndefined } = METRICS[name];
  if (scores.value && !adjustedOf(scores.value[name])) return `There is nothing to judge: ${whyUndefined}.`;
  return `${meaning} ${better === 'higher' ? 'Higher' : 'Lower'} is better.`;
}
</script>

<template>
  <PanelSection title="Quality">
    <template #actions>
      <IconButton
        :icon="CircleHelp"
        label="Explain the scores"
        class="small"
        :aria-pressed="explained"
        @click="explained = !explained"
      />
    </template>
    <ul class="stack scores" :class="{ explained }" aria-label="Scores">
      <li v-for="name in METRIC_NAMES" :key="name" :title="explained ? undefined : hintFor(name)">
        <div class="row score">
          <span class="grow name"
            >{{ METRICS[name].title }}
            <span v-if="METRICS[name].short !== METRICS[name].title" class="short">{{
              METRICS[name].short
            }}</span></span
          >
          <template v-if="scores">
            <ScoreChange v-if="before" class="hint" :metric="name" :from="before" :to="scores" :decimals="3" />
            <b class="figures value selectable">{{ scoreText(scores[name], 3) }}</b>
            <span v-if="errorOf(name)" class="figures error">{{ errorOf(name) }}</span>
          </template>
          <span v-else class="hint figures">{{ soFar(name) }}</span>
        </div>
        <p v-if="explained" class="hint">{{ hintFor(name) }}</p>
      </li>
    </ul>
    <p v-if="estimated && explained" class="hint">± is the standard error of a score estimated from a sample.</p>
    <LineChart
      v-if="points.length > 1 && lines.length > 0 && selection.count === 0"
      :key="lines.length"
      title="During the pass"
      :xs="percents"
      :lines
      :x-max="100"
      x-unit="%"
    />
    <MisleadingOverlay />
  </PanelSection>
</template>

<style scoped>
.scores {
  gap: 5px;
  margin-bottom: 4px;
}

.explained {
  gap: 11px;
}

.short {
  color: var(--muted);
  font-size: 11px;
  font-weight: 400;
}

.scores p {
  font-size: 11px;
}

.score {
  align-items: baseline;
}

.name {
  font-weight: 500;
}

.value {
  font-weight: 600;
  white-space: nowrap;
}

.error {
  margin-left: -3px;
  color: var(--muted);
  font-size: 11px;
}
</style>
