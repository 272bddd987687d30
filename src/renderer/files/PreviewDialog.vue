<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { messageOf } from '../../core/errors';
import type { ImportOptions, TableOptions } from '../../core/graph/import-options';
import { workspace } from '../connection';
import FormField from '../controls/FormField.vue';
import ModalDialog from '../controls/ModalDialog.vue';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useAnswer } from '../sync/answer';
import { DIRECTIONS, ENCODINGS } from './import-choices';
import PreviewGrid from './PreviewGrid.vue';
import PreviewResult from './PreviewResult.vue';
import { keysOf, useFiles, type OpeningStep } from '../state/files';
import TableSettings from './TableSettings.vue';

const props = defineProps<{ step: Extract<OpeningStep, { kind: 'preview' }> }>();
const emit = defineEmits<{ close: [] }>();
const files = useFiles();
const options = shallowRef(props.step.options);
const shownName = ref(props.step.previews[0].name);

const corrected = useAnswer(
  () => (options.value === props.step.options ? null : options.value),
  (options) =>
    workspace.call.previewTables({ files: keysOf(props.step.files), options }).then(
      (previews) => ({ previews, failure: undefined }),
      (error) => ({ previews: [], failure: messageOf(error) }),
    ),
);
const previews = computed(() => (corrected.value?.previews.length ? corrected.value : props.step).previews);
const shown = computed(() => previews.value.find(({ name }) => name === shownName.value) ?? previews.value[0]);
const problem = computed(() => corrected.value?.failure ?? previews.value.find((each) => each.problem)?.problem);
/** The sheets of one workbook go by their own names. */
const tabs = computed(() => {
  const sources = new Set(previews.value.map(({ name }) => name.split('/')[0]));
  return previews.value.map(({ name }) => ({
    value: name,
    label: sources.size === 1 ? name.slice(name.indexOf('/') + 1) : name,
  }));
});

function change(changes: ImportOptions): void {
  options.value = { ...options.value, ...changes };
}

function correct(changes: TableOptions): void {
  const { tables } = options.value;
  const { name } = shown.value;
  change({ tables: { ...tables, [name]: { ...tables?.[name], ...changes } } });
}

function open(): Promise<void> {
  const retry = { ...props.step, options: options.value, previews: previews.value };
  return files.read(props.step.files, options.value, retry);
}
</script>

<template>
  <ModalDialog
    :title="`Open ${previews.length > 1 ? `${previews.length} tables` : shown.name}`"
    description="This is how it will be read. If a guess is wrong, change it above its column. Type over a column’s name to rename it."
    wide
    @close="emit('close')"
    @submit="open"
  >
    <SegmentedChoice v-if="previews.length > 1" v-model="shownName" class="tabs" label="Table" :choices="tabs" />
    <PreviewGrid :preview="shown" :chosen="options.tables?.[shown.name]?.columns" @correct="correct" />
    <p v-if="problem" class="notice selectable" role="alert">{{ problem }}</p>
    <PreviewResult v-else-if="shown.outcome" :outcome="shown.outcome" />
    <div class="settings">
      <TableSettings :options="shown.options" :first-column="shown.columnNames[0]" @correct="correct" />
      <FormField v-slot="{ id }" label="Edges are">
        <SelectBox
          :id
          :model-value="options.directed"
          :choices="DIRECTIONS"
          @update:model-value="change({ directed: $event })"
        />
      </FormField>
      <FormField v-if="shown.options.separator" v-slot="{ id }" label="Encoding">
        <SelectBox
          :id
          :model-value="options.encoding"
          :choices="ENCODINGS"
          @update:model-value="change({ encoding: $event })"
        />
      </FormField>
    </div>
    <template #actions>
      <button type="button" class="button" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="problem !== undefined">Open</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.tabs {
  flex: none;
  flex-wrap: wrap;
}

.settings {
  --label-width: 74px;
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(240px, 1fr));
  gap: 8px 20px;
}
</style>
