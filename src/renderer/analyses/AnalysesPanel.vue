<script setup lang="ts">
import { Check } from 'lucide-vue-next';
import { ANALYSES } from '../../core/analysis/analysis-table';
import { workspace } from '../connection';
import PanelSection from '../shell/PanelSection.vue';
import { availableAnalyses, isComputed } from './available';

const { call } = workspace;
</script>

<template>
  <PanelSection title="Analyses">
    <p class="hint">Each colours the nodes, and adds an attribute to size, filter and sort by.</p>
    <ul class="analyses">
      <li v-for="name in availableAnalyses()" :key="name">
        <button class="list-row analysis" @click="call.analyse({ name, colour: true })">
          <span class="grow">
            <span class="title">{{ ANALYSES[name].title }}</span>
            <span class="hint">{{ ANALYSES[name].meaning }}</span>
          </span>
          <Check v-if="isComputed(name)" class="done" role="img" aria-label="Computed" />
        </button>
      </li>
    </ul>
  </PanelSection>
</template>

<style scoped>
.analyses {
  margin: 0 -6px;
}

.analysis {
  padding-block: 4px;
}

.title {
  display: block;
  font-weight: 500;
}

.done {
  color: var(--accent-text);
}
</style>
