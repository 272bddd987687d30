<script setup lang="ts">
import type { CanvasEvents, CanvasProps } from './canvas-contract';

defineProps<CanvasProps>();
defineEmits<CanvasEvents>();
</script>

<template>
  <div class="graph-canvas" />
</template>
