<script setup lang="ts">
import { ChevronDown, ChevronUp, Pencil } from 'lucide-vue-next';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { LONGEST_NAME } from '../../core/groups/named-groups';
import type { GroupEntry } from '../../workspace/protocol';
import CommandButton from '../commands/CommandButton.vue';
import { workspace } from '../connection';
import IconButton from '../controls/IconButton.vue';
import { counted } from '../controls/numbers';
import { useGroups } from '../state/groups';

const props = defineProps<{ group: GroupEntry; column: string }>();
const groups = useGroups();
const box = useTemplateRef('box');
/** `null` unless the name is being edited. */
const typed = ref<string | null>(null);

const steps = computed(() => {
  const all = groups.list?.groups ?? [];
  const at = all.findIndex(({ value }) => value === props.group.value);
  return [
    { label: 'Larger group', icon: ChevronUp, to: all[at - 1] },
    { label: 'Smaller group', icon: ChevronDown, to: all[at + 1] },
  ];
});

async function startRenaming(): Promise<void> {
  typed.value = props.group.name;
  await nextTick();
  box.value?.focus();
  box.value?.select();
}

async function finishRenaming(): Promise<void> {
  const [name, { column, group }] = [typed.value, props];
  typed.value = null;
  if (name !== null && name !== group.name) await workspace.call.renameGroup({ column, value: group.value, name });
}
</script>

<template>
  <input
    v-if="typed !== null"
    ref="box"
    v-model="typed"
    class="input"
    aria-label="Group name"
    placeholder="Leave empty for the automatic name"
    :maxlength="LONGEST_NAME"
    @keydown.enter.prevent="finishRenaming"
    @keydown.esc.prevent="typed = null"
    @blur="finishRenaming"
  />
  <div v-else class="row">
    <h3 class="grow name selectable" @dblclick="startRenaming">{{ group.name }}</h3>
    <IconButton class="small" :icon="Pencil" label="Rename group" @click="startRenaming" />
  </div>
  <div class="row steps">
    <span class="hint grow">{{ counted(group.size, 'node') }} with {{ column }} {{ group.value }}</span>
    <IconButton
      v-for="{ label, icon, to } in steps"
      :key="label"
      class="small"
      :icon
      :label
      :disabled="!to"
      @click="groups.select(to.value)"
    />
  </div>
  <div v-if="groups.collapse" class="row">
    <CommandButton :id="groups.isOpen(group.value) ? 'close-group' : 'open-group'" look="outlined" />
  </div>
</template>

<style scoped>
.name {
  font-size: 15px;
}

.steps {
  gap: 0;
  margin-top: -8px;
}
</style>
