<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import { workspace } from '../connection';
import CheckBox from '../controls/CheckBox.vue';
import { SUBJECT_CHOICES } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useEditing, type Edit } from '../state/editing';
import { combinesEdgesByDefault, keyChoices } from './choices';
import EditForm from './EditForm.vue';

const DESCRIPTIONS: Record<Subject, string> = {
  nodes: 'Nodes that have the same value become one: that with the most edges.',
  edges: 'Edges that have the same ends and direction become one.',
};

const props = defineProps<{ subject: Subject }>();
const editing = useEditing();
const merged = ref(props.subject);
const column = ref(workspace.state.graph?.nameColumn);
const loosely = ref(true);
const combineEdges = ref(combinesEdgesByDefault());
const edit = computed<Edit>(() =>
  merged.value === 'edges'
    ? { kind: 'merge-repeated-edges' }
    : { kind: 'merge-duplicates', column: column.value, loosely: loosely.value, combineEdges: combineEdges.value },
);
</script>

<template>
  <EditForm
    title="Merge duplicates"
    :description="DESCRIPTIONS[merged]"
    action="Merge"
    :request="edit"
    :preview="() => workspace.call.previewEdit({ edit })"
    :make="() => editing.make(edit, true)"
  >
    <SegmentedChoice v-model="merged" label="Duplicates among" :choices="SUBJECT_CHOICES" />
    <template v-if="merged === 'nodes'">
      <FormField v-slot="{ id }" label="The same"><SelectBox :id v-model="column" :choices="keyChoices()" /></FormField>
      <CheckBox v-model="loosely">Ignore case, accents and punctuation</CheckBox>
      <CheckBox v-model="combineEdges">Combine their edges that repeat, adding up their weights</CheckBox>
    </template>
  </EditForm>
</template>
