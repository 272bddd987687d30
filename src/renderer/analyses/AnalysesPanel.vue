<script setup lang="ts">
import { Check, RefreshCw } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import { workspace } from '../connection';
import PanelSection from '../panels/PanelSection.vue';
import AnalysisResult from './AnalysisResult.vue';
import { availableAnalyses, isComputed } from './available';
import { useAnalyses } from './store';

const { state } = workspace;
const analyses = useAnalyses();
const pointedAt = ref<AnalysisName | null>(null);
const explanation = computed(() => {
  const name = pointedAt.value ?? analyses.chosen;
  if (name) return ANALYSES[name].meaning;
  const narrowed = state.shown.nodeCount !== state.graph?.nodeCount || state.shown.edgeCount !== state.graph.edgeCount;
  return `Each runs on ${narrowed ? 'what the filters leave' : 'the whole graph'}, and adds an attribute to colour, size, filter and sort by.`;
});
</script>

<template>
  <PanelSection title="Analyses">
    <div class="row wrap" @pointerleave="pointedAt = null" @focusout="pointedAt = null">
      <button
        v-for="name in availableAnalyses()"
        :key="name"
        class="button small analysis"
        :aria-description="ANALYSES[name].meaning"
        :aria-pressed="analyses.chosen === name"
        @pointerenter="pointedAt = name"
        @focus="pointedAt = name"
        @click="analyses.choose(name)"
      >
        {{ ANALYSES[name].title }}
        <RefreshCw v-if="analyses.isOutdated(name)" class="mark outdated" role="img" aria-label="out of date" />
        <Check v-else-if="isComputed(name)" class="mark done" role="img" aria-label="computed" />
      </button>
    </div>
    <p class="hint meaning">{{ explanation }}</p>
    <AnalysisResult v-if="analyses.chosen" :key="analyses.chosen" :name="analyses.chosen" />
  </PanelSection>
</template>

<style scoped>
.analysis {
  gap: 3px;
}

.analysis .mark.lucide {
  width: 12px;
  margin-right: -3px;
}

.done {
  color: var(--accent-text);
}

.outdated {
  color: var(--warning);
}

/* Room for the longest, so that the panel does not move under the pointer. */
.meaning {
  min-height: 4.4em;
}
</style>
