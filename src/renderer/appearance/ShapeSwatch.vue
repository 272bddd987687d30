<script setup lang="ts">
import { cornersOf } from '../../core/scene/model/shapes';

const RADIUS = 4.75;

/** It takes the colour of the text. */
const { shape = 0 } = defineProps<{ shape?: number; hollow?: boolean }>();
</script>

<template>
  <svg viewBox="-7 -7 14 14" :class="{ hollow }" aria-hidden="true">
    <polygon v-if="shape > 0" :points="cornersOf(shape, 0, 0, RADIUS).join(' ')" />
    <circle v-else :r="RADIUS" />
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 14px;
  height: 14px;
  overflow: visible;
  fill: currentColor;
}

.hollow {
  fill: none;
  stroke: currentColor;
  stroke-width: 1.5;
}
</style>
