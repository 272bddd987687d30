<script setup lang="ts">
import { History } from 'lucide-vue-next';
import { workspace } from '../connection';
import { useFiles } from '../state/files';

const { state, call } = workspace;
const files = useFiles();
const moment = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });
</script>

<template>
  <section v-if="state.recovery" class="row banner" aria-label="Unsaved work">
    <History aria-hidden="true" />
    <p class="grow">
      Heavytail closed before your work on <b>{{ state.recovery.name }}</b> was saved. There is a copy from
      {{ moment.format(state.recovery.savedAt) }}.
    </p>
    <button class="button small" @click="call.discardRecovery()">Discard</button>
    <button class="button small primary" @click="files.recover()">Bring it back</button>
  </section>
</template>

<style scoped>
.banner {
  gap: 8px;
  padding: 8px 12px;
  border-bottom: 1px solid var(--line);
  background: var(--accent-soft);
}

b {
  font-weight: 600;
}
</style>
