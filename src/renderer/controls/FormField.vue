<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ label: string; hint?: string }>();
const id = useId();
</script>

<template>
  <div class="field">
    <label :for="id" class="name">{{ label }}</label>
    <div class="row"><slot :id="id" /></div>
    <p v-if="hint" class="hint">{{ hint }}</p>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: var(--label-width, 46px) minmax(0, 1fr);
  align-items: center;
  gap: 3px 8px;
}

.name {
  color: var(--muted);
}

.hint {
  grid-column: 2;
}
</style>
