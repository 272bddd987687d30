<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core';
import { computed, shallowRef } from 'vue';
import type { PictureOptions } from '../../core/scene/model/picture-options';
import { workspace } from '../connection';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { counted, formatBytes } from '../controls/numbers';
import SelectBox from '../controls/SelectBox.vue';
import { useMessages } from '../messages/store';
import { useAnswer } from '../sync/answer';
import { useTheme } from '../theme/store';
import PictureSettings from './PictureSettings.vue';

const PICTURE_FORMATS = ['png', 'svg'];
const HEAVY_SVG_BYTES = 50e6;

const emit = defineEmits<{ close: [] }>();
const { state, call } = workspace;
const format = useLocalStorage('export.format', 'png');
const theme = shallowRef(useTheme().theme);
const picture = shallowRef<PictureOptions>({});

const formats = useAnswer(
  () => true,
  () => call.exportFormats(),
);
const choices = computed(() =>
  (formats.value ?? [])
    .map(({ id, name }) => ({ value: id, label: name, group: PICTURE_FORMATS.includes(id) ? 'Picture' : 'Data' }))
    .sort((a, b) => b.group.localeCompare(a.group)),
);
const isPicture = computed(() => PICTURE_FORMATS.includes(format.value));
const request = computed(() => ({
  format: format.value,
  theme: theme.value,
  picture: isPicture.value ? picture.value : undefined,
}));
const bytes = useAnswer(() => (format.value === 'svg' ? request.value : null), call.estimateExport);

const description = computed(() => {
  const { nodeCount, edgeCount } = state.shown;
  const filtered = nodeCount !== state.graph?.nodeCount || edgeCount !== state.graph.edgeCount;
  return `${counted(nodeCount, 'node')} and ${counted(edgeCount, 'edge')}${filtered ? ' that the filters leave' : ''}, as the current layer shows them.`;
});

async function write(): Promise<void> {
  emit('close');
  const name = await call.exportFile(request.value);
  if (name !== null) useMessages().tell(`Exported ${name}.`);
}
</script>

<template>
  <ModalDialog title="Export" :description @close="emit('close')" @submit="write">
    <FormField v-slot="{ id }" label="Format"><SelectBox :id v-model="format" :choices /></FormField>
    <PictureSettings v-if="isPicture" v-model:theme="theme" :vector="format === 'svg'" @change="picture = $event" />
    <p v-if="bytes !== null && bytes > HEAVY_SVG_BYTES" class="notice">
      Drawing programs struggle with a file this large. Put the edges in as an image, filter the graph, or choose PNG.
    </p>
    <template #actions>
      <span class="grow hint" role="status">{{ bytes === null ? '' : `About ${formatBytes(bytes)}` }}</span>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary">Export</button>
    </template>
  </ModalDialog>
</template>
