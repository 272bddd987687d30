<script setup lang="ts" generic="T">
import { computed } from 'vue';
import type { Choice } from './choice';

const props = defineProps<{ choices: readonly Choice<T>[] }>();
const model = defineModel<T>({ required: true });

const groups = computed(() => [...new Set(props.choices.map((choice) => choice.group))]);

function choicesIn(group: string | undefined): Choice<T>[] {
  return props.choices.filter((choice) => choice.group === group);
}
</script>

<template>
  <select v-model="model" class="input">
    <template v-for="group in groups" :key="group ?? ''">
      <optgroup v-if="group" :label="group">
        <option v-for="(choice, i) in choicesIn(group)" :key="i" :value="choice.value">
          {{ choice.label }}
        </option>
      </optgroup>
      <template v-else>
        <option v-for="(choice, i) in choicesIn(group)" :key="i" :value="choice.value">
          {{ choice.label }}
        </option>
      </template>
    </template>
  </select>
</template>
