<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { ref } from 'vue';
import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import { workspace } from '../connection';
import PanelSection from '../panels/PanelSection.vue';
import { availableAnalyses, isComputed } from './available';

const INTRODUCTION = 'Each colours the nodes, and adds an attribute to size, filter and sort by.';

const { call } = workspace;
const explained = ref<AnalysisName | null>(null);
</script>

<template>
  <PanelSection title="Analyses">
    <div class="row wrap" @pointerleave="explained = null" @focusout="explained = null">
      <button
        v-for="name in availableAnalyses()"
        :key="name"
        class="button small analysis"
        :aria-description="ANALYSES[name].meaning"
        @pointerenter="explained = name"
        @focus="explained = name"
        @click="call.analyse({ name, colour: true })"
      >
        {{ ANALYSES[name].title }}
        <Check v-if="isComputed(name)" class="done" role="img" aria-label="computed" />
      </button>
    </div>
    <p class="hint meaning">{{ explained ? ANALYSES[explained].meaning : INTRODUCTION }}</p>
  </PanelSection>
</template>

<style scoped>
.analysis {
  gap: 3px;
}

.done {
  width: 13px;
  margin-right: -3px;
  color: var(--accent-text);
}

/* Room for the longest, so that the panel does not move under the pointer. */
.meaning {
  min-height: 4.4em;
}
</style>
