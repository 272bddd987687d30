<script setup lang="ts">
import { ArrowLeft, Dices, X } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import { workspace } from '../connection';
import IconButton from '../controls/IconButton.vue';
import { counted, formatCount } from '../controls/numbers';
import { useGroups } from '../state/groups';
import { onNewGraph } from '../sync/graph';
import { useChanceTest } from './chance-test';
import ProjectDialog from './ProjectDialog.vue';

/** In a graph that is read at a glance, the note under Groups is enough. */
const LEAST_NODES = 100;

const { state, call } = workspace;
const groups = useGroups();
const test = useChanceTest();
const dismissed = ref(false);
onNewGraph(() => (dismissed.value = false));

const isLarge = computed(() => (state.graph?.nodeCount ?? 0) >= LEAST_NODES);
const derivation = computed(() => {
  const step = state.source?.step;
  if (step?.kind !== 'project') {
    const open = step?.open.length ? `, ${formatCount(step.open.length)} open` : '';
    return `Groups by ${step?.column}${open}. Links count the edges between them.`;
  }
  const least = step.minShared > 1 ? `at least ${counted(step.minShared, 'neighbour')}` : 'a neighbour';
  return `${step.column === null ? `The ${step.value}` : `Nodes of ${step.column} ${step.value}`}, joined where they share ${least}.`;
});
</script>

<template>
  <section v-if="state.source" class="row banner" aria-label="Derived graph">
    <button class="button small back" @click="call.returnToSource()">
      <ArrowLeft aria-hidden="true" /><span class="clip">Back to {{ state.source.name }}</span>
    </button>
    <p class="grow clip" :title="derivation">{{ derivation }}</p>
  </section>
  <section
    v-if="isLarge && !dismissed && test.result?.stronger === false"
    class="row banner warning"
    aria-label="Chance"
  >
    <Dices aria-hidden="true" />
    <p class="grow">
      These communities are no stronger than chance. Shuffling the edges gives groups that are just as clear.
    </p>
    <IconButton class="small" :icon="X" label="Dismiss" @click="dismissed = true" />
  </section>
  <ProjectDialog
    v-if="groups.projecting && groups.kinds?.length"
    :kinds="groups.kinds"
    @close="groups.projecting = false"
  />
</template>

<style scoped>
.banner {
  flex: none;
  gap: 10px;
  padding: 5px 12px;
  border-bottom: 1px solid var(--line);
  background: var(--panel);
  font-size: 12px;
}

.back {
  max-width: 50%;
}

.warning {
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
