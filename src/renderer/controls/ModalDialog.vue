<script setup lang="ts">
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';

defineProps<{ title: string; description: string; wide?: boolean }>();
defineEmits<{ close: []; submit: [] }>();

/** Enter should do the usual thing, so the primary button takes the focus. */
function focusPrimary(event: Event): void {
  const primary = (event.target as HTMLElement).querySelector<HTMLElement>('.primary:enabled');
  if (!primary) return;
  event.preventDefault();
  primary.focus();
}
</script>

<template>
  <DialogRoot open @update:open="$emit('close')">
    <DialogPortal>
      <DialogOverlay class="backdrop" />
      <DialogContent class="dialog" :class="{ wide }" @open-auto-focus="focusPrimary" @interact-outside.prevent>
        <form class="form" novalidate @submit.prevent="$emit('submit')">
          <div>
            <DialogTitle class="dialog-title selectable">{{ title }}</DialogTitle>
            <DialogDescription class="description selectable">{{ description }}</DialogDescription>
          </div>
          <div v-if="$slots.default" class="stack dialog-body"><slot /></div>
          <div class="row dialog-actions"><slot name="actions" /></div>
        </form>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<style scoped>
.form {
  --label-width: 92px;
  display: contents;
}

.description {
  margin-top: 4px;
  color: var(--muted);
}
</style>
