<script setup lang="ts">
import { RefreshCw } from 'lucide-vue-next';
import { computed } from 'vue';
import { ANALYSES, ANALYSIS_NAMES, type AnalysisName } from '../../core/analysis/analysis-table';
import { columnOf } from './available';
import { useAnalyses } from './store';

const analyses = useAnalyses();

/** The groups of the whole graph still tell where each node belongs, so a filter is no reason to warn of them. */
function misleads(name: AnalysisName): boolean {
  const isLasting = ANALYSES[name].scale === 'category' && !columnOf(name)?.origin?.scope?.filtered;
  const isInPicture = analyses.shows(name, 'size') || analyses.shows(name, 'colour');
  return isInPicture && !isLasting && analyses.isOutdated(name) && !analyses.running.has(name);
}

const names = computed(() => ANALYSIS_NAMES.filter(misleads));

async function update(): Promise<void> {
  for (const name of names.value) await analyses.run(name);
}
</script>

<template>
  <button v-if="names.length > 0" class="row outdated" title="Work it out again for what is shown" @click="update">
    <RefreshCw aria-hidden="true" />
    <span class="clip">Out of date: {{ names.map((name) => ANALYSES[name].title).join(', ') }}</span>
  </button>
</template>

<style scoped>
.outdated {
  gap: 4px;
  color: var(--warning);
  font-weight: 500;
}

.outdated:hover {
  text-decoration: underline;
}

.lucide {
  width: 12px;
}
</style>
