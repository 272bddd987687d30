<script setup lang="ts">
import { until, useLocalStorage } from '@vueuse/core';
import { computed, nextTick, shallowRef } from 'vue';
import { withDefaults, type ParameterValues } from '../../core/parameters';
import type { PictureOptions } from '../../core/scene/model/picture-options';
import { workspace } from '../connection';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { counted, formatBytes } from '../controls/numbers';
import ParameterFields from '../controls/ParameterFields.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useMessages } from '../messages/store';
import { useAnswer } from '../sync/answer';
import { useTheme } from '../theme/store';
import PictureSettings from './PictureSettings.vue';

const HEAVY_BYTES = 50e6;

const emit = defineEmits<{ close: [] }>();
const { state, call } = workspace;
const format = useLocalStorage('export.format', 'png');
/** By name, so that formats share what they have in common. Release 1 kept these with the picture's. */
const remembered = useLocalStorage<ParameterValues>('export.parameters', {
  legend: true,
  ...useLocalStorage('export.picture', {}, { writeDefaults: false }).value,
});
const theme = shallowRef(useTheme().theme);
const picture = shallowRef<PictureOptions>({});

const formats = useAnswer(
  () => true,
  () => call.exportFormats(),
);
const choices = computed(() =>
  (formats.value ?? [])
    .map(({ id, name, content }) => ({ value: id, label: name, group: content === 'picture' ? 'Picture' : 'Data' }))
    .sort((a, b) => b.group.localeCompare(a.group)),
);
const chosen = computed(() => formats.value?.find(({ id }) => id === format.value));
const isPicture = computed(() => chosen.value?.content === 'picture');
const parameters = computed({
  get: (): ParameterValues => withDefaults(chosen.value?.parameters ?? {}, remembered.value),
  set: (values) => (remembered.value = { ...remembered.value, ...values }),
});
const request = computed(() => ({
  format: format.value,
  theme: theme.value,
  picture: isPicture.value ? picture.value : undefined,
  parameters: parameters.value,
}));
const bytes = useAnswer(() => (chosen.value?.estimated ? request.value : null), call.estimateExport);

const description = computed(() => {
  const { nodeCount, edgeCount } = state.shown;
  const filtered = nodeCount !== state.graph?.nodeCount || edgeCount !== state.graph.edgeCount;
  return `${counted(nodeCount, 'node')} and ${counted(edgeCount, 'edge')}${filtered ? ' that the filters leave' : ''}, as the current layer shows them.`;
});

async function write(): Promise<void> {
  // Enter may come before the list of formats, and so before the settings.
  await until(() => formats.value !== null).toBe(true);
  await nextTick();
  emit('close');
  const name = await call.exportFile(request.value);
  if (name !== null) useMessages().tell(`Exported ${name}.`);
}
</script>

<template>
  <ModalDialog title="Export" :description @close="emit('close')" @submit="write">
    <FormField v-slot="{ id }" label="Format"><SelectBox :id v-model="format" :choices /></FormField>
    <PictureSettings v-if="isPicture" v-model:theme="theme" @change="picture = $event" />
    <ParameterFields v-if="chosen" v-model="parameters" :parameters="chosen.parameters" />
    <p v-if="bytes !== null && bytes > HEAVY_BYTES" class="notice">
      Drawing programs struggle with a file this large. Put the edges in as an image, filter the graph, or choose PNG.
    </p>
    <template #actions>
      <span class="grow hint" role="status">{{ bytes === null ? '' : `About ${formatBytes(bytes)}` }}</span>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">Export</button>
    </template>
  </ModalDialog>
</template>
