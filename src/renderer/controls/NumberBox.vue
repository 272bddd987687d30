<script setup lang="ts">
const props = defineProps<{ value: number; min?: number; max?: number; whole?: boolean }>();
const emit = defineEmits<{ change: [value: number] }>();

/** Text that is no number is dropped, and a number out of range is brought into it. */
function commit(event: Event): void {
  const input = event.target as HTMLInputElement;
  const typed = props.whole ? Math.round(input.valueAsNumber) : input.valueAsNumber;
  input.value = String(props.value);
  if (Number.isFinite(typed)) emit('change', Math.min(props.max ?? Infinity, Math.max(props.min ?? -Infinity, typed)));
}
</script>

<template>
  <input class="input" type="number" :step="whole ? 1 : 'any'" :min :max :value @change="commit" />
</template>
