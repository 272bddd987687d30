<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import type { ChosenType } from '../../core/editing/column-types';
import FormField from '../controls/FormField.vue';
import { counted } from '../controls/numbers';
import SelectBox from '../controls/SelectBox.vue';
import { useEditing, type Edit, type Items } from '../state/editing';
import { columnChoices, TYPE_CHOICES } from './choices';
import EditForm from './EditForm.vue';

const props = defineProps<{ subject: Subject; items: Items; count: number; column?: string }>();
const editing = useEditing();
const choices = [{ value: undefined, label: 'A new one' }, ...columnChoices(props.subject)];
const chosen = ref(props.column);
const name = ref('');
const type = ref<ChosenType>('text');
const value = ref('');
const fields = computed(() =>
  chosen.value === undefined && !name.value.trim() ? null : [chosen.value, name.value, type.value, value.value],
);

function editOf(): Edit {
  const { subject, items } = props;
  const fill = { items, value: value.value };
  if (chosen.value !== undefined) return { kind: 'set-values', subject, column: chosen.value, ...fill };
  return { kind: 'add-column', subject, column: name.value, type: type.value, fill };
}
</script>

<template>
  <EditForm
    title="Set a value"
    :description="`For ${counted(count, subject.slice(0, -1))}. Leave the value empty to clear it.`"
    action="Set"
    :request="fields"
    :make="() => editing.make(editOf())"
  >
    <FormField v-slot="{ id }" label="Column"><SelectBox :id v-model="chosen" :choices /></FormField>
    <template v-if="chosen === undefined">
      <FormField v-slot="{ id }" label="Name"><input :id v-model="name" class="input" data-first /></FormField>
      <FormField v-slot="{ id }" label="Type"><SelectBox :id v-model="type" :choices="TYPE_CHOICES" /></FormField>
    </template>
    <FormField v-slot="{ id }" label="Value"><input :id v-model="value" class="input" data-first /></FormField>
  </EditForm>
</template>
