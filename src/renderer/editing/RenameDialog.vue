<script setup lang="ts">
import { ref } from 'vue';
import type { Subject } from '../../core/analysis/filter';
import FormField from '../controls/FormField.vue';
import { useEditing } from '../state/editing';
import EditForm from './EditForm.vue';

const props = defineProps<{ subject: Subject; column: string }>();
const editing = useEditing();
const name = ref(props.column);
</script>

<template>
  <EditForm
    :title="`Rename ${column}`"
    description="Colours, filters and layers that use it follow."
    action="Rename"
    :request="name.trim() ? { name } : null"
    :make="() => editing.make({ kind: 'rename-column', subject, column, name })"
  >
    <FormField v-slot="{ id }" label="Name"><input :id v-model="name" class="input" data-first /></FormField>
  </EditForm>
</template>
