<script setup lang="ts">
import { computed, ref } from 'vue';
import { workspace } from '../connection';
import CheckBox from '../controls/CheckBox.vue';
import FormField from '../controls/FormField.vue';
import { counted } from '../controls/numbers';
import SelectBox from '../controls/SelectBox.vue';
import { useEditing, type Edit } from '../state/editing';
import { MOST_NAMED, namesOf } from '../state/node-names';
import { useAnswer } from '../sync/answer';
import { combinesEdgesByDefault } from './choices';
import EditForm from './EditForm.vue';

const props = defineProps<{ nodes: number[] }>();
const editing = useEditing();
const kept = ref(props.nodes[0]);
const combineEdges = ref(combinesEdgesByDefault());
const named = useAnswer(() => props.nodes.slice(0, MOST_NAMED), namesOf);
const choices = computed(() =>
  (named.value ?? []).map(({ node, id, label }) => ({ value: node, label: label === id ? id : `${label} (${id})` })),
);
const edit = computed<Edit>(() => ({
  kind: 'merge-nodes',
  nodes: [kept.value, ...props.nodes.filter((node) => node !== kept.value)],
  combineEdges: combineEdges.value,
}));
</script>

<template>
  <EditForm
    :title="`Merge ${counted(nodes.length, 'node')}`"
    description="The node that stays gets the edges of the others, and their values where it has none."
    action="Merge"
    :request="{ kept, combineEdges }"
    :preview="() => workspace.call.previewEdit({ edit })"
    :make="() => editing.make(edit, true)"
  >
    <FormField v-slot="{ id }" label="Keep"><SelectBox :id v-model="kept" :choices /></FormField>
    <CheckBox v-model="combineEdges">Combine its edges that repeat, adding up their weights</CheckBox>
  </EditForm>
</template>
