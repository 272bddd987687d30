<script setup lang="ts">
import { useDropZone } from '@vueuse/core';
import { workspace } from '../connection';
import { useFiles } from '../state/files';

const files = useFiles();
const { isOverDropZone } = useDropZone(document, {
  checkValidity: (items) => Array.from(items).some(({ kind }) => kind === 'file'),
  preventDefaultForUnhandled: true,
  onDrop: async (dropped) => files.open(await workspace.adoptFiles(dropped ?? [])),
});
</script>

<template>
  <div v-if="isOverDropZone" class="target"><p class="card">Drop to open</p></div>
</template>

<style scoped>
.target {
  position: fixed;
  z-index: 40;
  inset: 0;
  display: grid;
  place-items: center;
  border: 3px solid var(--accent);
  background: var(--backdrop);
  pointer-events: none;
}

.card {
  padding: 14px 24px;
  font-size: 18px;
  font-weight: 600;
}
</style>
