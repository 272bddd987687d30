<script setup lang="ts">
import { Pencil } from 'lucide-vue-next';
import { nextTick, ref, useTemplateRef } from 'vue';
import { useEditing } from '../state/editing';
import ValueInput from './ValueInput.vue';

/** `text` is the value in full, where the slot may show it rounded. Without a column it cannot be edited. */
const props = defineProps<{ node: number; column?: string; text: string }>();
const editing = useEditing();
const isOpen = ref(false);
const pencil = useTemplateRef('pencil');

function save(text: string): Promise<void> {
  return editing.setValue('nodes', props.node, props.column ?? '', text);
}

async function close(byKey: boolean): Promise<void> {
  isOpen.value = false;
  await nextTick();
  if (byKey) pencil.value?.focus();
}
</script>

<template>
  <ValueInput v-if="isOpen && column !== undefined" :label="column" :text :save @close="close" />
  <span v-else class="editable" @dblclick="isOpen = true">
    <slot />
    <button
      v-if="column !== undefined"
      ref="pencil"
      class="pencil"
      :aria-label="`Edit ${column}`"
      title="Edit"
      @click="isOpen = true"
    >
      <Pencil aria-hidden="true" />
    </button>
  </span>
</template>

<style scoped>
.editable {
  display: flex;
  flex: 1;
  align-items: flex-start;
  gap: 4px;
  min-width: 0;
}

.pencil {
  flex: none;
  padding: 2px;
  border-radius: 4px;
  color: var(--muted);
  opacity: 0;
}

.editable:hover .pencil,
h3 .pencil,
.pencil:focus-visible {
  opacity: 1;
}

.pencil:hover {
  color: var(--accent-text);
}

.lucide {
  display: block;
  width: 13px;
  height: 14px;
}
</style>
