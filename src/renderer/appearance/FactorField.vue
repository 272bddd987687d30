<script setup lang="ts">
import FormField from '../controls/FormField.vue';
import RangeSlider from '../controls/RangeSlider.vue';

const STEP = 0.125;

/** `from` and `to` are powers of two. With `toNothing`, the slider's lowest place is 0. */
const props = defineProps<{
  label: string;
  name?: string;
  factor: number;
  from: number;
  to: number;
  toNothing?: boolean;
}>();
const emit = defineEmits<{ drag: [factor: number]; release: [] }>();

function drag([power]: number[]): void {
  emit('drag', props.toNothing && power <= props.from ? 0 : 2 ** power);
}
</script>

<template>
  <FormField :label>
    <RangeSlider
      :model-value="[Math.max(from, Math.log2(factor))]"
      :labels="[name ?? label]"
      :texts="[`${factor.toFixed(1)} times`]"
      :min="from"
      :max="to"
      :step="STEP"
      @update:model-value="drag"
      @commit="emit('release')"
    />
    <span class="hint figures">{{ factor.toFixed(1) }}×</span>
  </FormField>
</template>
