<script setup lang="ts">
import { computed } from 'vue';
import type { TimeFormat } from '../../core/graph/columns';
import { instantText, typedInstant } from '../../core/time/time-format';
import { useMessages } from '../messages/store';

const props = defineProps<{ format: TimeFormat; instant: number }>();
const emit = defineEmits<{ change: [instant: number, typed: string] }>();
const text = computed(() => instantText(props.format, props.instant));

function commit(event: Event): void {
  const input = event.target as HTMLInputElement;
  const typed = input.value.trim();
  const instant = typedInstant(props.format, typed);
  input.value = text.value;
  if (Number.isFinite(instant)) emit('change', instant, typed);
  else useMessages().tell(props.format === 'steps' ? 'Type a number.' : 'Type a date, such as 2004-05-31 or 2004-05.');
}
</script>

<template>
  <input class="input figures" spellcheck="false" :value="text" :title="text" @change="commit" />
</template>
