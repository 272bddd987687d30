<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import { chosenTypeOf } from '../../core/editing/column-types';
import { TIME_FORMAT_NAMES, TIME_FORMATS } from '../../core/time/time-format';
import { workspace } from '../connection';
import FormField from '../controls/FormField.vue';
import SelectBox from '../controls/SelectBox.vue';
import { useEditing, type Edit } from '../state/editing';
import { columnCalled, holdsNumbers } from '../sync/graph';
import { TYPE_CHOICES } from './choices';
import EditForm from './EditForm.vue';

const props = defineProps<{ subject: Subject; column: string }>();
const editing = useEditing();
const before = columnCalled(props.subject, props.column);
const type = ref((before && chosenTypeOf(before)) ?? 'text');
const format = ref(before?.time);
const formats = [
  { value: undefined, label: 'Whatever fits the values' },
  ...TIME_FORMAT_NAMES.filter((name) => TIME_FORMATS[name].counting || !(before && holdsNumbers(before))).map(
    (value) => ({ value, label: TIME_FORMATS[value].label }),
  ),
];
const edit = computed<Edit>(() => ({ kind: 'retype-column', ...props, type: type.value, format: format.value }));
</script>

<template>
  <EditForm
    :title="`Type of ${column}`"
    description="The type decides how a column is shown, sorted and filtered."
    action="Change"
    :request="edit"
    :preview="() => workspace.call.previewEdit({ edit })"
    :make="() => editing.make(edit, true)"
  >
    <FormField v-slot="{ id }" label="Type"><SelectBox :id v-model="type" :choices="TYPE_CHOICES" /></FormField>
    <FormField v-if="type === 'time'" v-slot="{ id }" label="Written as">
      <SelectBox :id v-model="format" :choices="formats" />
    </FormField>
  </EditForm>
</template>
