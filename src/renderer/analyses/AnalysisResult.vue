<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import { isDegreeKind } from '../../core/analysis/degree';
import type { ParameterTable } from '../../core/parameters';
import { workspace } from '../connection';
import { counted } from '../controls/numbers';
import ParameterFields from '../controls/ParameterFields.vue';
import { weightColumns } from '../state/weight-columns';
import { useNodeAnswer } from '../sync/answer';
import { dataVersion } from '../sync/graph';
import { columnOf } from './available';
import LeaderList from './LeaderList.vue';
import { useAnalyses } from './store';

const MOST_LEADERS = 10;

const props = defineProps<{ name: AnalysisName }>();
const { state, call } = workspace;
const analyses = useAnalyses();
const card = useTemplateRef('card');
const { title, scale, parameters = {} } = ANALYSES[props.name];
const column = computed(() => columnOf(props.name));
const settings = computed(() => analyses.settingsOf(props.name));
const isRunning = computed(() => analyses.running.has(props.name));
const isRefining = computed(
  () => column.value?.origin?.provisional && state.jobs.some((job) => job.kind === 'analysis' && job.title === title),
);

/** Only those that can make a difference to this graph. */
const offered = computed<ParameterTable>(() => {
  const { directed } = state.graph ?? {};
  const { weight, exact } = settings.value;
  const hasUse: Record<string, unknown> = {
    undirected: directed,
    direction: directed,
    inverse: weight,
    exact: exact || (column.value?.origin?.estimate && !isRefining.value),
  };
  return Object.fromEntries(Object.entries(parameters).filter(([key]) => !(key in hasUse) || hasUse[key]));
});

const scope = computed(() => {
  const { scope, estimate } = column.value?.origin ?? {};
  const size = scope && `${counted(scope.nodes, 'node')} and ${counted(scope.edges, 'edge')}`;
  const of = scope?.filtered ? `Of what the filters left: ${size}.` : 'Of the whole graph.';
  const isFilteredBy = state.filters.some(
    (filter) => filter.enabled && 'column' in filter && filter.column === column.value?.name,
  );
  const own = isFilteredBy && !isDegreeKind(props.name) ? ' Its own filter is left out.' : '';
  const rough = estimate ? ` Estimated ${estimate}${isRefining.value ? '; the exact values will follow' : ''}.` : '';
  return of + own + rough;
});

const leaders = useNodeAnswer(
  () =>
    column.value && scale !== 'category'
      ? { column: column.value.name, version: dataVersion(), label: state.appearance?.nodes.label }
      : null,
  ({ column }) => call.leaders({ column, limit: MOST_LEADERS }),
);

watch(
  () => [card.value, leaders.value !== null],
  () => card.value?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
);
</script>

<template>
  <div ref="card" class="card stack result" role="group" :aria-label="title" :aria-busy="isRunning">
    <div class="row">
      <h3 class="grow clip">{{ title }}</h3>
      <template v-if="column">
        <button
          v-for="look in scale === 'category' ? (['colour'] as const) : (['size', 'colour'] as const)"
          :key="look"
          class="button small"
          :aria-pressed="analyses.shows(name, look)"
          :aria-label="`${look === 'size' ? 'Size' : 'Colour'} by ${title}`"
          @click="analyses.toggle(name, look)"
        >
          {{ look === 'size' ? 'Size' : 'Colour' }}
        </button>
      </template>
      <button v-else-if="!isRunning" class="button small" @click="analyses.choose(name)">Run</button>
    </div>
    <p v-if="isRunning" class="hint" role="status">Working it out…</p>
    <p v-else-if="column" class="hint">{{ scope }}</p>
    <p v-if="!isRunning && analyses.isOutdated(name)" class="row notice" role="status">
      <span class="grow">Out of date: the filters or the graph have changed.</span>
      <button class="button small" @click="analyses.run(name)">Update</button>
    </p>
    <LeaderList
      v-if="leaders && leaders.length > 0"
      :class="{ dimmed: isRunning || analyses.isOutdated(name) }"
      :leaders
      :estimated="column?.origin?.estimate !== undefined"
    />
    <fieldset class="stack settings" :disabled="isRunning" :aria-label="`Settings of ${title}`">
      <ParameterFields
        :parameters="offered"
        :edge-columns="weightColumns()"
        :model-value="settings"
        @update:model-value="analyses.run(name, $event)"
      />
    </fieldset>
  </div>
</template>

<style scoped>
.result {
  padding: 8px;
  scroll-margin: 8px;
}

.settings {
  --label-width: 66px;
  margin: 0;
  padding: 0;
  border: 0;
}

.settings:not(:has(*)) {
  display: none;
}

.dimmed {
  color: var(--muted);
}
</style>
