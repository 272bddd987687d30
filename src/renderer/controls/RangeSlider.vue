<script setup lang="ts">
import { SliderRange, SliderRoot, SliderThumb, SliderTrack } from 'reka-ui';

/** One thumb for each label. `texts` are what a screen reader says, where the slider's own unit would mislead. */
defineProps<{ labels: string[]; texts?: string[]; min: number; max: number; step: number; disabled?: boolean }>();
const values = defineModel<number[]>({ required: true });
defineEmits<{ commit: [values: number[]] }>();
</script>

<template>
  <div class="frame">
    <SliderRoot v-model="values" class="slider" :min :max :step :disabled @value-commit="$emit('commit', $event)">
      <SliderTrack class="track"><SliderRange class="range" /></SliderTrack>
      <SliderThumb
        v-for="(label, i) in labels"
        :key="label"
        class="thumb"
        :aria-label="label"
        :aria-valuetext="texts?.[i]"
      />
    </SliderRoot>
  </div>
</template>

<style scoped>
.frame {
  width: 100%;
  min-width: 0;
}

.frame :deep(.slider) {
  position: relative;
  display: flex;
  align-items: center;
  height: 20px;
  cursor: pointer;
  touch-action: none;
}

.frame :deep(.slider[data-disabled]) {
  cursor: default;
  opacity: 0.45;
}

.frame :deep(.track) {
  position: relative;
  flex: 1;
  height: 3px;
  border-radius: 2px;
  background: var(--line-strong);
}

.frame :deep(.range) {
  position: absolute;
  height: 100%;
  border-radius: 2px;
  background: var(--accent);
}

.frame :deep(.thumb) {
  display: block;
  width: 14px;
  height: 14px;
  border: 2px solid var(--accent);
  border-radius: 50%;
  outline-offset: 1px;
  background: var(--on-accent);
}
</style>
