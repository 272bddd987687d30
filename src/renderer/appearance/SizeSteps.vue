<script setup lang="ts">
import { computed } from 'vue';
import type { SizeLegend } from '../../core/scene/model/scene';

/** In pixels. Sizes on the map change with the zoom, so these keep only their proportions. */
const LARGEST = { nodes: 16, edges: 4 };
const DASH = 14;

const props = defineProps<{ legend: SizeLegend; name: string }>();
const steps = computed(() => {
  const { steps, subject } = props.legend;
  return steps.map(({ label, size }) => {
    const height = Math.max(1, (LARGEST[subject] * size) / steps[steps.length - 1].size);
    return { label, style: { height: `${height}px`, width: `${subject === 'nodes' ? height : DASH}px` } };
  });
});
</script>

<template>
  <div role="group" :aria-label="`Sizes by ${name}`">
    <p class="clip hint">{{ name }}</p>
    <p class="row steps">
      <span v-for="({ label, style }, at) in steps" :key="at" class="row figures step">
        <span class="example" :style />{{ label }}
      </span>
    </p>
  </div>
</template>

<style scoped>
.steps {
  flex-wrap: wrap;
  gap: 0 10px;
}

.step {
  gap: 4px;
}

.example {
  border-radius: 8px;
  background: var(--muted);
  opacity: 0.7;
}
</style>
