<script setup lang="ts">
import { computed, onMounted, reactive, ref, shallowRef } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { ChosenFile, Input } from '../../workspace/protocol';
import { workspace } from '../connection';
import CheckBox from '../controls/CheckBox.vue';
import type { Choice } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useEditing } from '../state/editing';
import { keyChoices } from './choices';
import EditForm from './EditForm.vue';

const KINDS: Choice<Subject>[] = [
  { value: 'nodes', label: 'Attributes of nodes' },
  { value: 'edges', label: 'More edges' },
];

const props = defineProps<{ file: ChosenFile }>();
const { call } = workspace;
const editing = useEditing();
/** `undefined` until the file has been looked into, and empty if it is no table. */
const columns = shallowRef<Choice<string>[]>();
const table = reactive({ kind: 'nodes' as Subject, id: '', source: '', target: '' });
const header = ref<boolean>();
const key = ref<string>();
const addsNodes = ref(false);
const replaces = ref(false);

const request = computed<Input<'join'>>(() => {
  const { kind, id, source, target } = table;
  const keys = kind === 'nodes' ? { kind, id } : { kind, source, target };
  const choices = { header: header.value, key: key.value, addsNodes: addsNodes.value, replaces: replaces.value };
  return { file: props.file.key, choices: { ...choices, table: columns.value?.length ? keys : undefined } };
});

onMounted(async () => {
  const { columnNames, choices } = await call.planJoin({ file: props.file.key }).catch((error: unknown) => {
    editing.dialog = null;
    throw error;
  });
  const [first, second = first] = columnNames;
  Object.assign(table, { id: first, source: first, target: second }, choices.table);
  header.value = choices.header;
  key.value = choices.key;
  addsNodes.value = choices.addsNodes;
  columns.value = columnNames.map((name) => ({ value: name, label: name }));
});

async function join(): Promise<void> {
  editing.report((await call.join(request.value)).summary);
}
</script>

<template>
  <EditForm
    :title="`Join ${file.name}`"
    description="Its rows are matched with the nodes of the open graph. Every layer stays."
    action="Join"
    :request="columns ? request : null"
    :preview="() => call.previewJoin(request)"
    :make="join"
  >
    <template v-if="columns">
      <template v-if="columns.length > 0">
        <FormField v-slot="{ id }" label="It holds"><SelectBox :id v-model="table.kind" :choices="KINDS" /></FormField>
        <FormField v-if="table.kind === 'nodes'" v-slot="{ id }" label="Its column">
          <SelectBox :id v-model="table.id" :choices="columns" />
        </FormField>
        <template v-else>
          <FormField v-slot="{ id }" label="Source"
            ><SelectBox :id v-model="table.source" :choices="columns"
          /></FormField>
          <FormField v-slot="{ id }" label="Target"
            ><SelectBox :id v-model="table.target" :choices="columns"
          /></FormField>
        </template>
      </template>
      <FormField v-slot="{ id }" label="Matches"><SelectBox :id v-model="key" :choices="keyChoices()" /></FormField>
      <CheckBox v-model="addsNodes">Add a node for what matches none</CheckBox>
      <CheckBox v-if="table.kind === 'nodes'" v-model="replaces">Write over columns of the same name</CheckBox>
    </template>
  </EditForm>
</template>
