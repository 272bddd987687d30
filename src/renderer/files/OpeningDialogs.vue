<script setup lang="ts">
import { storeToRefs } from 'pinia';
import { workspace } from '../connection';
import ModalDialog from '../controls/ModalDialog.vue';
import PreviewDialog from './PreviewDialog.vue';
import { useFiles, type OpeningStep } from '../state/files';

const { state } = workspace;
const files = useFiles();
const { step } = storeToRefs(files);

async function saveFirst(proceed: () => Promise<void>): Promise<void> {
  step.value = null;
  if (await files.save(false)) await proceed();
}

async function tryAgain(retry: OpeningStep | undefined): Promise<void> {
  step.value = retry ?? null;
  if (!retry) await files.choose();
}
</script>

<template>
  <PreviewDialog v-if="step?.kind === 'preview'" :key="step.files[0].key" :step @close="step = null" />
  <ModalDialog
    v-else-if="step?.kind === 'unsaved'"
    :title="`Save the changes to ${state.graph?.name}?`"
    description="Your layers, colours and filters are lost unless you save them as a project."
    @close="step = null"
    @submit="saveFirst(step.proceed)"
  >
    <template #actions>
      <button type="button" class="button" @click="step.proceed()">Don’t save</button>
      <span class="grow" />
      <button type="button" class="button" @click="step = null">Cancel</button>
      <button class="button primary">Save</button>
    </template>
  </ModalDialog>
  <ModalDialog
    v-else-if="step?.kind === 'changed'"
    title="Replace the other changes?"
    :description="step.reason"
    @close="step.answer(null)"
    @submit="step.answer({ as: true })"
  >
    <p>Save yours under another name to keep both.</p>
    <template #actions>
      <button type="button" class="button" @click="step.answer({ overwrite: true })">Replace</button>
      <span class="grow" />
      <button type="button" class="button" @click="step.answer(null)">Cancel</button>
      <button class="button primary">Save as…</button>
    </template>
  </ModalDialog>
  <ModalDialog
    v-else-if="step?.kind === 'failed'"
    :title="`Could not open ${step.name}`"
    :description="step.reason"
    @close="step = null"
    @submit="tryAgain(step.retry)"
  >
    <p>
      {{ step.retry ? 'Change how the table is read, or correct the file.' : 'Correct the file, or choose another.' }}
      <template v-if="state.graph">The open graph is as it was.</template>
    </p>
    <template #actions>
      <button type="button" class="button" @click="step = null">Close</button>
      <button class="button primary">{{ step.retry ? 'Back to the preview' : 'Choose a file…' }}</button>
    </template>
  </ModalDialog>
</template>
