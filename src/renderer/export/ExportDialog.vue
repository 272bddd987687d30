<script setup lang="ts">
import { refDebounced, until, useLocalStorage } from '@vueuse/core';
import { computed, nextTick, ref, shallowRef } from 'vue';
import { withDefaults, type ParameterValues } from '../../core/parameters';
import { LONGEST_TEXT, type PictureOptions } from '../../core/scene/picture-options';
import { workspace } from '../connection';
import CheckBox from '../controls/CheckBox.vue';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import { counted, formatBytes } from '../controls/numbers';
import ParameterFields from '../controls/ParameterFields.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useMessages } from '../messages/store';
import { useAppearance } from '../state/appearance';
import { useScene } from '../state/scene';
import { useAnswer } from '../sync/answer';
import { columnsOf } from '../sync/graph';
import { useTheme } from '../theme/store';
import AttributeChoice from './AttributeChoice.vue';
import FigurePreview from './FigurePreview.vue';
import PictureSettings from './PictureSettings.vue';

const HEAVY_BYTES = 50e6;
const PREVIEW = { side: 800, restMs: 150 };

const emit = defineEmits<{ close: [] }>();
const { state, call } = workspace;
const appearance = useAppearance();
const screen = useScene();
const format = useLocalStorage('export.format', 'png');
/** By name, so that formats share what they have in common. Release 1 kept these with the picture's. */
const remembered = useLocalStorage<ParameterValues>('export.parameters', {
  legend: true,
  ...useLocalStorage('export.picture', {}, { writeDefaults: false }).value,
});
const theme = shallowRef(useTheme().theme);
const picture = shallowRef<PictureOptions>({});
const title = ref(appearance.current.title ?? '');
const caption = ref(appearance.current.caption ?? '');
const fullLegend = ref(appearance.wholeLegend);
const attributes = ref(columnsOf('nodes').map(({ name }) => name));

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
const isPage = computed(() => chosen.value?.interactive === true);
const hasMore = computed(() =>
  screen.scene?.legends.some((legend) => legend.kind === 'category' && legend.unlisted > 0),
);
const parameters = computed({
  get: (): ParameterValues => withDefaults(chosen.value?.parameters ?? {}, remembered.value),
  set: (values) => (remembered.value = { ...remembered.value, ...values }),
});
const request = computed(() => {
  const own = isPage.value ? { attributes: [...attributes.value] } : { fullLegend: fullLegend.value };
  return {
    format: format.value,
    theme: theme.value,
    picture: isPicture.value ? { ...picture.value, ...own, title: title.value, caption: caption.value } : undefined,
    parameters: parameters.value,
  };
});

/** The preview follows the document too, as when a layout ends while the dialog is open. */
const question = computed(() => ({
  request: request.value,
  looks: [state.sceneRevision, state.activeLayerId, state.layers.map(({ running }) => running)].join(),
}));
const restingQuestion = refDebounced(question, PREVIEW.restMs);
const preview = useAnswer(
  () => (restingQuestion.value.request.picture ? restingQuestion.value : null),
  async (asked) => {
    const side = Math.round(PREVIEW.side * Math.min(2, devicePixelRatio));
    return { asked, ...(await call.previewExport({ ...asked.request, side })) };
  },
);
const busy = computed(() => JSON.stringify(preview.value?.asked) !== JSON.stringify(question.value));
const bytes = computed(() => (preview.value?.asked.request.format === format.value ? preview.value.bytes : null));

const description = computed(() => {
  const { nodeCount, edgeCount } = state.shown;
  const filtered = nodeCount !== state.graph?.nodeCount || edgeCount !== state.graph.edgeCount;
  return `${counted(nodeCount, 'node')} and ${counted(edgeCount, 'edge')}${filtered ? ' that the filters leave' : ''}, as the current layer shows them.`;
});

/** The title and the caption stay with the document, also when the user goes back to change something else. */
async function close(): Promise<void> {
  const { current } = appearance;
  const texts = { title: title.value || undefined, caption: caption.value || undefined };
  emit('close');
  if (texts.title !== current.title || texts.caption !== current.caption)
    await appearance.set({ ...current, ...texts });
}

async function write(): Promise<void> {
  // Enter may come before the list of formats, and so before the settings.
  await until(() => formats.value !== null).toBe(true);
  await nextTick();
  const wanted = request.value;
  await close();
  const name = await call.exportFile(wanted);
  if (name !== null) useMessages().tell(`Exported ${name}.`);
}
</script>

<template>
  <ModalDialog title="Export" :description @close="close" @submit="write">
    <div :class="{ 'export-figure': isPicture }">
      <div class="stack settings">
        <FormField v-slot="{ id }" label="Format"><SelectBox :id v-model="format" :choices /></FormField>
        <template v-if="isPicture">
          <FormField v-slot="{ id }" label="Title">
            <input :id v-model="title" class="input" :maxlength="LONGEST_TEXT.title" autocomplete="off" />
          </FormField>
          <FormField v-slot="{ id }" label="Caption">
            <textarea :id v-model="caption" class="input caption" :maxlength="LONGEST_TEXT.caption" />
          </FormField>
          <PictureSettings
            v-model:theme="theme"
            :size="preview ?? undefined"
            :sizeless="isPage"
            @change="picture = $event"
          />
        </template>
        <ParameterFields v-if="chosen" v-model="parameters" :parameters="chosen.parameters" />
        <CheckBox v-if="parameters.legend && hasMore" v-model="fullLegend">List the smaller categories too</CheckBox>
        <AttributeChoice v-if="isPage" v-model="attributes" />
        <p v-if="bytes !== null && bytes > HEAVY_BYTES" class="notice">
          <template v-if="isPage"
            >A page this large is slow to open. Leave out attributes, or filter the graph.</template
          >
          <template v-else>
            Drawing programs struggle with a file this large. Put the edges in as an image, filter the graph, or choose
            PNG.
          </template>
        </p>
        <p v-for="notice in (isPicture && preview?.notices) || []" :key="notice" class="notice selectable">
          {{ notice }}
        </p>
      </div>
      <FigurePreview v-if="isPicture" :png="preview?.png" :busy />
    </div>
    <template #actions>
      <span class="grow hint" role="status">{{ bytes === null ? '' : `About ${formatBytes(bytes)}` }}</span>
      <button type="button" class="button" @click="close">Cancel</button>
      <button class="button primary">Export</button>
    </template>
  </ModalDialog>
</template>

<style>
.dialog:has(.export-figure) {
  width: min(1180px, 100vw - 32px);
}
</style>

<style scoped>
.settings {
  gap: 10px;
}

.export-figure {
  --label-width: 64px;
  display: grid;
  grid-template-columns: 310px minmax(0, 1fr);
  gap: 16px;
  height: min(600px, 100vh - 190px);
}

.export-figure .settings {
  margin: -3px;
  padding: 3px;
  overflow-y: auto;
}

.caption {
  height: 66px;
  padding: 4px 8px;
  color: inherit;
  font: inherit;
  resize: none;
}
</style>
