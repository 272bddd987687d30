<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { ANALYSES, type AnalysisName } from '../../core/analysis/analysis-table';
import type { ParameterValues } from '../../core/parameters';
import { workspace } from '../connection';
import ParameterFields from '../controls/ParameterFields.vue';
import PanelSection from '../panels/PanelSection.vue';
import { availableAnalyses, computedWith, isComputed } from './available';

const INTRODUCTION = 'Each colours the nodes, and adds an attribute to size, filter and sort by.';

const { call } = workspace;
const explained = ref<AnalysisName | null>(null);
/** The one that was last asked for. Once it is there, its settings can be changed. */
const latest = ref<AnalysisName | null>(null);
const settings = computed(() => {
  const name = latest.value;
  const [parameters, values] = name ? [ANALYSES[name].parameters, computedWith(name)] : [];
  return name && parameters && values && { name, parameters, values };
});

async function run(name: AnalysisName, parameters: ParameterValues | undefined): Promise<void> {
  latest.value = name;
  await call.analyse({ name, parameters, colour: true });
}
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
        @click="run(name, computedWith(name))"
      >
        {{ ANALYSES[name].title }}
        <Check v-if="isComputed(name)" class="done" role="img" aria-label="computed" />
      </button>
    </div>
    <p class="hint meaning">{{ explained ? ANALYSES[explained].meaning : INTRODUCTION }}</p>
    <div
      v-if="settings"
      class="stack settings"
      role="group"
      :aria-label="`Settings of ${ANALYSES[settings.name].title}`"
    >
      <ParameterFields
        :parameters="settings.parameters"
        :model-value="settings.values"
        @update:model-value="run(settings.name, $event)"
      />
    </div>
  </PanelSection>
</template>

<style scoped>
.settings {
  --label-width: 60px;
}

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
