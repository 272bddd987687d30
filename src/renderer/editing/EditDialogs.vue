<script setup lang="ts">
import { computed, type Component } from 'vue';
import { useEditing, type EditDialog } from '../state/editing';
import AddColumnDialog from './AddColumnDialog.vue';
import DuplicatesDialog from './DuplicatesDialog.vue';
import JoinDialog from './JoinDialog.vue';
import MergeDialog from './MergeDialog.vue';
import RenameDialog from './RenameDialog.vue';
import RetypeDialog from './RetypeDialog.vue';
import SetValueDialog from './SetValueDialog.vue';

const DIALOGS: Record<EditDialog['kind'], Component> = {
  set: SetValueDialog,
  add: AddColumnDialog,
  rename: RenameDialog,
  retype: RetypeDialog,
  merge: MergeDialog,
  duplicates: DuplicatesDialog,
  join: JoinDialog,
};

const editing = useEditing();
const shown = computed(() => {
  if (!editing.dialog) return null;
  const { kind, ...props } = editing.dialog;
  return { component: DIALOGS[kind], props };
});
</script>

<template>
  <component :is="shown.component" v-if="shown" v-bind="shown.props" />
</template>
