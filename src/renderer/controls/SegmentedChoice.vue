<script setup lang="ts" generic="T extends string">
import { RadioGroupItem, RadioGroupRoot } from 'reka-ui';
import type { Choice } from './choice';

defineProps<{ label: string; choices: readonly Choice<T>[] }>();
const model = defineModel<T>({ required: true });
</script>

<template>
  <RadioGroupRoot v-model="model" class="segments" :aria-label="label" orientation="horizontal">
    <RadioGroupItem v-for="choice in choices" :key="choice.value" class="segment" :value="choice.value">
      {{ choice.label }}
    </RadioGroupItem>
  </RadioGroupRoot>
</template>

<style scoped>
.segments {
  display: flex;
  padding: 2px;
  border-radius: 7px;
  background: var(--hover);
}

.segments :deep(.segment) {
  flex: 1;
  height: 24px;
  padding: 0 7px;
  border-radius: 5px;
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
  text-align: center;
  white-space: nowrap;
}

.segments :deep(.segment[data-state='checked']) {
  background: var(--surface);
  box-shadow: var(--shadow-small);
  color: var(--text);
}
</style>
