<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { ChosenType } from '../../core/editing/column-types';
import { SUBJECT_CHOICES } from '../controls/choice';
import FormField from '../controls/FormField.vue';
import SegmentedChoice from '../controls/SegmentedChoice.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useEditing, type Edit } from '../state/editing';
import { TYPE_CHOICES } from './choices';
import EditForm from './EditForm.vue';

const props = defineProps<{ subject: Subject }>();
const editing = useEditing();
const owner = ref(props.subject);
const name = ref('');
const type = ref<ChosenType>('text');
const edit = computed<Edit>(() => ({ kind: 'add-column', subject: owner.value, column: name.value, type: type.value }));
</script>

<template>
  <EditForm
    title="Add a column"
    description="It starts empty. Fill it in the table, or for a selection with Set a value."
    action="Add"
    :request="name.trim() ? edit : null"
    :make="() => editing.make(edit)"
  >
    <SegmentedChoice v-model="owner" label="Column of" :choices="SUBJECT_CHOICES" />
    <FormField v-slot="{ id }" label="Name"><input :id v-model="name" class="input" data-first /></FormField>
    <FormField v-slot="{ id }" label="Type"><SelectBox :id v-model="type" :choices="TYPE_CHOICES" /></FormField>
  </EditForm>
</template>
