<script setup lang="ts">
import { computed } from 'vue';
import { workspace } from '../connection';
import ModalDialog from '../controls/ModalDialog.vue';
import { counted } from '../controls/numbers';
import { useFiles } from '../state/files';

const emit = defineEmits<{ close: [] }>();
const { state } = workspace;
const files = useFiles();

const summary = computed(() => {
  const { nodeCount = 0, edgeCount = 0, name } = state.graph ?? {};
  return `${name} was read as ${state.report?.format}: ${counted(nodeCount, 'node')} and ${counted(edgeCount, 'edge')}.`;
});

function reopen(): Promise<void> {
  emit('close');
  return files.open(state.report?.files ?? []);
}
</script>

<template>
  <ModalDialog title="Import report" :description="summary" @close="emit('close')" @submit="emit('close')">
    <ul v-if="state.report?.notices.length" class="stack" tabindex="0" aria-label="Notes">
      <li v-for="notice in state.report.notices" :key="notice" class="card note selectable">{{ notice }}</li>
    </ul>
    <p v-else>Nothing was repaired or left out.</p>
    <template #actions>
      <button v-if="state.report?.files.length" type="button" class="button" @click="reopen">Read it again…</button>
      <button class="button primary">Close</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.note {
  padding: 8px 10px;
}
</style>
