<script setup lang="ts">
import { computed } from 'vue';
import { describeStatistics } from '../../core/analysis/graph-statistics';
import CountPlot from '../charts/CountPlot.vue';
import { workspace } from '../connection';
import PanelSection from '../panels/PanelSection.vue';
import { usePanels } from '../state/panels';
import { useAnswer } from '../sync/answer';
import { dataVersion } from '../sync/graph';

const TITLE = 'Summary';

const { state, call } = workspace;
const panels = usePanels();
// It takes seconds on a large graph, so it waits to be asked for.
panels.folded[TITLE] ??= true;

const answer = useAnswer(
  () => (panels.folded[TITLE] ? null : dataVersion()),
  async (version) => ({ version, statistics: await call.statistics() }),
);
const isCurrent = computed(() => answer.value?.version === dataVersion());
const isWorking = computed(() => state.jobs.length > 0);
const scope = computed(() => {
  if (!isCurrent.value) return isWorking.value || !answer.value ? 'Working it out…' : 'Out of date.';
  const { nodeCount, edgeCount, directed } = state.graph ?? {};
  const narrowed = state.shown.nodeCount !== nodeCount || state.shown.edgeCount !== edgeCount;
  const direction = directed ? ' Components, clustering and the diameter ignore direction.' : '';
  return `Of ${narrowed ? 'what the filters leave' : 'the whole graph'}.${direction}`;
});
const points = computed(() => answer.value?.statistics.degrees.map(({ degree, nodes }) => [degree, nodes] as const));
</script>

<template>
  <PanelSection :title="TITLE">
    <p class="hint" role="status">{{ scope }}</p>
    <template v-if="answer">
      <dl class="selectable" :class="{ dimmed: !isCurrent }">
        <template v-for="[name, value] in describeStatistics(answer.statistics)" :key="name">
          <dt>{{ name }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
      <CountPlot v-if="points?.length" title="Degree distribution" x-name="degree" y-name="nodes" :points />
    </template>
  </PanelSection>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 3px 14px;
  font-variant-numeric: tabular-nums;
}

dt,
.dimmed {
  color: var(--muted);
}
</style>
