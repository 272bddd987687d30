<script setup lang="ts">
import { computed } from 'vue';
import { COMMANDS, isEnabled, type CommandId } from './command-table';
import { shortcutText } from './keys';

const LOOKS = { icon: 'quiet icon', labelled: 'quiet', outlined: 'small' };

const props = withDefaults(defineProps<{ id: CommandId; look?: keyof typeof LOOKS }>(), { look: 'icon' });
const command = computed(() => COMMANDS[props.id]);
const label = computed(() => command.value.label.replace('…', ''));
const tip = computed(() => {
  const { keys, hint } = command.value;
  return `${label.value}${keys ? ` (${shortcutText(keys[0])})` : ''}${hint ? `\n${hint}` : ''}`;
});
</script>

<template>
  <button
    type="button"
    class="button"
    :class="LOOKS[look]"
    :title="tip"
    :aria-label="label"
    :aria-pressed="command.checked?.()"
    :disabled="!isEnabled(command)"
    @click="command.run()"
  >
    <component :is="command.icon" aria-hidden="true" />
    <span v-if="look !== 'icon'" class="button-label"
      ><slot>{{ label }}</slot></span
    >
  </button>
</template>
